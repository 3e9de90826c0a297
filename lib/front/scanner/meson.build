core_sources += files(
  'comments.c',
  'detect.c',
  'lexicon.c',
  'numbers.c',
  'quotes.c',
  'scanner.c',
  'strays.c',
  'tokens.c',
  'words.c',
)
