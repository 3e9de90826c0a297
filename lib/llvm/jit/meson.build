core_sources += files('executable_memory.c', 'jit.c', 'placement.c')
