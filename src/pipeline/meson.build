library_sources += files(
  'expand.c',
  'pipeline.c',
  'stats.c',
  'stream.c',
  'summary.c',
  'verify.c',
  'write_table.c',
  'write_values.c',
)
