core_sources += files('compiler.c', 'expressions.c', 'listing.c', 'statements.c')
