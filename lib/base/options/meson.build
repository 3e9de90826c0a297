core_sources += files('host_names.c', 'host_signatures.c', 'host_structs.c', 'options.c')
