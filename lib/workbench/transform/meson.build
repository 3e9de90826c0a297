core_sources += files(
  'draft.c',
  'draft_finish.c',
  'draft_names.c',
  'factor.c',
  'left_recursion.c',
  'nonempty.c',
  'overlap.c',
  'precedence.c',
  'transformation.c',
  'useless.c',
)
