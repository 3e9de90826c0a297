core_sources += files('frontend.c')
