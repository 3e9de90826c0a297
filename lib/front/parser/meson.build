core_sources += files(
  'brace.c',
  'derivation.c',
  'errors.c',
  'fortr_s.c',
  'hints.c',
  'imp_expressions.c',
  'imp_statements.c',
  'impx.c',
  'parser.c',
  'recovery.c',
  'rules.c',
  'shared_rules.c',
)
