core_sources += files(
  'branches.c',
  'calls.c',
  'compiler.c',
  'emit.c',
  'expressions.c',
  'listing.c',
  'statements.c',
  'views.c',
)
