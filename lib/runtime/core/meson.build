core_sources += files(
  'arrays.c',
  'faults.c',
  'input.c',
  'machine.c',
  'output.c',
  'stack.c',
  'streams.c',
  'texts.c',
)
