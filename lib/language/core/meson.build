core_sources += files(
  'language.c',
  'operators.c',
  'pattern.c',
)
