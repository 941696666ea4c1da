library_sources += files(
  'alphabet.c',
  'fm_index.c',
  'forest.c',
  'graph.c',
  'lcp_array.c',
  'node_names.c',
  'reduction.c',
  'sequences.c',
  'traversal.c',
)
