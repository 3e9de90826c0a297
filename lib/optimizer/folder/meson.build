core_sources += files('expressions.c', 'loops.c', 'rewrites.c', 'statements.c')
