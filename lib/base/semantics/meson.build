core_sources += files('operators.c')
