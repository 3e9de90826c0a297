subdir('bytecode')
core_sources += files('frames.c', 'interpreter.c', 'slow_paths.c')
