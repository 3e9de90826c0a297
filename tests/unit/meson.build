unit_suites = [
  'grammar',
  'grammar_parsers',
  'grammar_properties',
  'grammar_tools',
  'render',
  'source',
  'tree',
]

foreach name : unit_suites
  suite = executable('test_' + name, 'test_' + name + '.c', dependencies: harness)
  test(name, suite, suite: 'unit', timeout: 300)
endforeach
