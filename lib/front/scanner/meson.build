core_sources += files(
  'comments.c',
  'detect.c',
  'lexicon.c',
  'literals.c',
  'scanner.c',
  'strays.c',
  'tokens.c',
  'words.c',
)
