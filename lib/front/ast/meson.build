core_sources += files('ast.c', 'builder.c', 'constructors.c', 'kinds.c', 'node.c', 'verify.c')
