library_sources += files('stats.c')
