unit_suites = [
  'ast',
  'building',
  'callbacks',
  'checker',
  'data_memory',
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
  'host_structs',
  'import_callback',
  'inline_arrays',
  'ir',
  'language',
  'large_arrays',
  'lifetimes',
  'members',
  'memory',
  'nested_calls',
  'notation_doubts',
  'notation_limits',
  'notations',
  'objects',
  'parser',
  'pauses',
  'plain_records',
  'real_text',
  'reloading',
  'render',
  'run',
  'scanner',
  'signatures',
  'source',
  'stack',
  'state',
  'threads',
  'tree',
  'values',
  'walking',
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
