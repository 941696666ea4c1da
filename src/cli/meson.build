program_sources += files(
  'arguments.c',
  'list.c',
  'main.c',
)
