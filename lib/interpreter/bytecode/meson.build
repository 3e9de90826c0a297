core_sources += files(
  'branches.c',
  'calls.c',
  'compiler.c',
  'expressions.c',
  'listing.c',
  'statements.c',
  'views.c',
)
