core_sources += files(
  'arithmetic.c',
  'operations.c',
  'parts.c',
  'places.c',
  'selects.c',
  'statements.c',
  'values.c',
)
