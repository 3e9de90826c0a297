core_sources += files('callbacks.c', 'host.c')
