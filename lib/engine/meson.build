core_sources += files(
  'analyze.c',
  'compile.c',
  'compiler_stack.c',
  'execute.c',
  'native.c',
  'program.c',
  'run.c',
  'run_errors.c',
  'tiers.c',
  'variables.c',
)
