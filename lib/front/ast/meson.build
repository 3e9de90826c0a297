core_sources += files(
  'access_paths.c',
  'ast.c',
  'builder.c',
  'constructors.c',
  'kinds.c',
  'node.c',
  'packing.c',
  'verify.c',
)
