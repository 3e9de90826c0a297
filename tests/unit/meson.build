unit_suites = [
  'ast',
  'callbacks',
  'checker',
  'diagnostics',
  'ebnf_properties',
  'externs',
  'folder',
  'formulas',
  'grammar',
  'grammar_parsers',
  'grammar_properties',
  'grammar_tools',
  'ir',
  'language',
  'large_arrays',
  'members',
  'memory',
  'notation_doubts',
  'notation_limits',
  'notations',
  'parser',
  'pauses',
  'real_text',
  'render',
  'run',
  'scanner',
  'source',
  'stack',
  'state',
  'threads',
  'tree',
  'values',
]

foreach name : unit_suites
  dependencies = name == 'ir' ? [harness, llvm_c] : harness
  dependencies = name == 'grammar_parsers' ? [harness, sample_dep] : dependencies
  suite = executable('test_' + name, 'test_' + name + '.c', dependencies: dependencies)
  test(name, suite, suite: 'unit', timeout: 300)
  if name == 'real_text'
    million = {'IMP_REAL_ROUNDS': '1000000'}
    test('million_reals', suite, env: million, suite: ['unit', 'slow'], timeout: 900)
  endif
endforeach
