core_sources += files(
  'arena.c',
  'base.c',
  'decimal.c',
  'escape.c',
  'identifier.c',
  'markup.c',
  'memory.c',
  'names.c',
  'printer.c',
  'spelling.c',
  'utf8.c',
  'vector.c',
)
