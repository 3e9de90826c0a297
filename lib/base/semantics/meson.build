core_sources += files(
  'builtins.c',
  'libm.c',
  'operators.c',
  'reals.c',
  'type_table.c',
  'types.c',
  'values.c',
)
