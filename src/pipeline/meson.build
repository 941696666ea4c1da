library_sources += files(
  'expand.c',
  'phases.c',
  'pipeline.c',
  'stats.c',
  'stream.c',
  'summary.c',
  'verify.c',
  'writing.c',
)
