core_sources += files('build.c', 'from_ast.c', 'from_derivation.c', 'tree.c', 'unfold.c')
