core_sources += files('operators.c', 'types.c', 'values.c')
