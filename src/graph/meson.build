library_sources += files(
  'alphabet.c',
  'chains.c',
  'fm_index.c',
  'folding.c',
  'forest.c',
  'graph.c',
  'lcp_array.c',
  'node_names.c',
  'reduction.c',
  'repeats.c',
  'sequences.c',
  'traversal.c',
)
