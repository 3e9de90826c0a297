core_sources += files(
  'calls.c',
  'checker.c',
  'flow.c',
  'frames.c',
  'inference.c',
  'names.c',
  'types.c',
  'warnings.c',
)
