core_sources += files('host_names.c', 'options.c')
