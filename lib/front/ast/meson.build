core_sources += files('ast.c', 'builder.c', 'constructors.c', 'node.c')
