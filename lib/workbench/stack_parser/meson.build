core_sources += files(
  'driver.c',
  'input.c',
  'machine.c',
  'parse.c',
  'trace.c',
)
