core_sources += files('decode.c', 'source.c', 'source_map.c')
