core_sources += files('callbacks.c', 'callers.c', 'host.c', 'stacks.c')
