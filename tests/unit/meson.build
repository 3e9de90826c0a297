unit_suites = [
  'ast',
  'callbacks',
  'checker',
  'diagnostics',
  'ebnf_properties',
  'externs',
  'float_mode',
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

further_dependencies = {
  'float_mode': cc.find_library('m', required: false),
  'grammar_parsers': sample_dep,
  'ir': llvm_c,
}

foreach name : unit_suites
  dependencies = [harness, further_dependencies.get(name, [])]
  suite = executable('test_' + name, 'test_' + name + '.c', dependencies: dependencies)
  test(name, suite, suite: 'unit', timeout: 300)
  if name == 'real_text'
    million = {'IMP_REAL_ROUNDS': '1000000'}
    test('million_reals', suite, env: million, suite: ['unit', 'slow'], timeout: 900)
  endif
endforeach
