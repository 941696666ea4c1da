program_sources += files(
  'arguments.c',
  'convert.c',
  'gen.c',
  'input_flags.c',
  'lcp.c',
  'list.c',
  'main.c',
  'progress.c',
  'reduce.c',
  'write_graph.c',
)
