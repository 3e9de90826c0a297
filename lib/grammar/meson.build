subdir('core')
subdir('notation')

core_sources += files('builtin.c')
core_sources += embed.process(
  'builtin/brace.gram',
  'builtin/fortr-s.gram',
  'builtin/imp.gram',
  'builtin/impx.gram',
)
