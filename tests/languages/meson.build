check_languages = executable(
  'check_languages',
  [
    'behaviour.c',
    'dialects.c',
    'invention.c',
    'layout.c',
    'main.c',
    'mutants.c',
    'reading.c',
    'style.c',
    'twins.c',
  ],
  c_args: '-DDESCRIPTIONS="@0@"'.format(meson.current_source_dir() / 'descriptions'),
  dependencies: [generator_dep, fuzz_checks_dep, imp_dep],
)

foreach property, seeds : {'dialects': '40', 'builtin': '30', 'invented': '150', 'mutants': '30'}
  test(
    'languages_' + property,
    check_languages,
    args: [property, '1', seeds],
    suite: 'random',
    timeout: 300,
  )
endforeach
