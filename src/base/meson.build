library_sources += files(
  'context.c',
  'cpu.c',
  'memory.c',
  'output.c',
  'string_list.c',
  'text.c',
)
