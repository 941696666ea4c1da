library_sources += files(
  'context.c',
  'cpu.c',
  'input.c',
  'memory.c',
  'output.c',
  'string_list.c',
  'text.c',
  'text_file.c',
  'text_reader.c',
  'threads.c',
)
