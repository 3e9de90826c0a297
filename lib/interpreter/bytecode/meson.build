core_sources += files(
  'branches.c',
  'calls.c',
  'compiler.c',
  'composites.c',
  'emit.c',
  'expressions.c',
  'listing.c',
  'places.c',
  'statements.c',
)
