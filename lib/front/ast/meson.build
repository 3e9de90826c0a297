core_sources += files('ast.c', 'builder.c', 'builtins.c', 'constructors.c', 'kinds.c', 'node.c')
