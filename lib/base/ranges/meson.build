core_sources += files('environment.c', 'range.c')
