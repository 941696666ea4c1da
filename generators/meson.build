library_sources += files(
  'generator.c',
  'parts/parts.c',
  'parts/sample.c',
  'registry.c',
)
