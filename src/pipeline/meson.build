library_sources += files(
  'expand.c',
  'pipeline.c',
  'stats.c',
  'stream.c',
  'summary.c',
  'verify.c',
)
