core_sources += files(
  'builder.c',
  'errors.c',
  'nodes.c',
  'parser.c',
  'recovery.c',
  'scanner.c',
  'suggestions.c',
  'trial.c',
)
