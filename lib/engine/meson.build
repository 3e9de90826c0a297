core_sources += files(
  'analyze.c',
  'compile.c',
  'execute.c',
  'native.c',
  'program.c',
  'run.c',
  'variables.c',
)
