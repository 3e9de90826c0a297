core_sources += files('arithmetic.c', 'operations.c', 'places.c', 'statements.c', 'values.c')
