core_sources += files('build.c', 'tree.c', 'unfold.c')
