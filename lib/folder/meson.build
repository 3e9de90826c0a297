core_sources += files('expressions.c', 'folder.c', 'loops.c', 'rewrites.c', 'statements.c')
