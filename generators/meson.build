library_sources += files(
  'common/parameters.c',
  'common/sample_cells.c',
  'common/shapes.c',
  'common/source_files.c',
  'generator.c',
  'registry.c',
)
