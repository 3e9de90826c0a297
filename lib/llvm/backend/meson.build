core_sources += files('backend.c', 'compat.c', 'gate.c')
