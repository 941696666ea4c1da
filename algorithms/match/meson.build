plug_in_sources += files('crossings/walkers.c', 'matcher.c', 'registry.c')
