core_sources += files('calls.c', 'expressions.c', 'loops.c', 'rewrites.c', 'statements.c')
