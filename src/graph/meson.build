library_sources += files(
  'alphabet.c',
  'forest.c',
  'graph.c',
  'node_names.c',
  'sequences.c',
)
