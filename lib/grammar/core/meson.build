core_sources += files('assemble.c', 'grammar.c', 'writer.c')
