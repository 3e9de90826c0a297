core_sources += files(
  'borrowed_words.c',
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
