core_sources += files('ast.c', 'builder.c', 'builtins.c', 'constructors.c', 'node.c')
