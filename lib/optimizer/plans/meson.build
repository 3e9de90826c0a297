core_sources += files('effort.c', 'if_conversion.c', 'recursion.c')
