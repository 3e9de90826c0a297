core_sources += files('decode.c', 'source.c')
