core_sources += files(
  'borrowed_words.c',
  'comments.c',
  'context.c',
  'detect.c',
  'lexicon.c',
  'numbers.c',
  'quotes.c',
  'scanner.c',
  'strays.c',
  'tokens.c',
  'words.c',
)
