core_sources += files(
  'arithmetic.c',
  'counted_loops.c',
  'inner_loops.c',
  'operations.c',
  'parts.c',
  'places.c',
  'round.c',
  'selects.c',
  'statements.c',
  'values.c',
)
