core_sources += files(
  'arithmetic.c',
  'operations.c',
  'places.c',
  'selects.c',
  'statements.c',
  'values.c',
)
