core_sources += files(
  'assemble.c',
  'builtin.c',
  'grammar.c',
  'lexer.c',
  'reader.c',
  'reader_characters.c',
  'reader_declarations.c',
  'reader_symbols.c',
  'reader_textbook.c',
  'writer.c',
)
core_sources += embed.process(
  'builtin/brace.gram',
  'builtin/fortr-s.gram',
  'builtin/imp.gram',
  'builtin/impx.gram',
)
