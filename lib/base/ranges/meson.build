core_sources += files('bits.c', 'environment.c', 'range.c')
