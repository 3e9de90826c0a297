core_sources += files('jit.c', 'placement.c')
