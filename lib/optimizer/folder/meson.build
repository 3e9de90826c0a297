core_sources += files('elements.c', 'expressions.c', 'loops.c', 'rewrites.c', 'statements.c')
