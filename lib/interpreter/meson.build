subdir('bytecode')
core_sources += files('interpreter.c', 'slow_paths.c')
