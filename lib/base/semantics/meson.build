core_sources += files('builtins.c', 'libm.c', 'operators.c', 'reals.c', 'types.c', 'values.c')
