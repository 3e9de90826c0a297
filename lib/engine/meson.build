core_sources += files('execute.c', 'program.c', 'run.c', 'variables.c')
