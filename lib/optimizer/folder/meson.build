core_sources += files(
  'expressions.c',
  'folder.c',
  'guards.c',
  'loops.c',
  'rewrites.c',
  'statements.c',
)
