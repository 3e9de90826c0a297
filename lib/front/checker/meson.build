core_sources += files(
  'calls.c',
  'checker.c',
  'flow.c',
  'frames.c',
  'inference.c',
  'known_values.c',
  'names.c',
  'type_errors.c',
  'types.c',
)
