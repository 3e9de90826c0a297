core_sources += files('jit.c')
