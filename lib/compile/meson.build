core_sources += files('compile.c', 'native.c')
