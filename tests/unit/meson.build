unit_suites = [
  'ast',
  'callbacks',
  'checker',
  'diagnostics',
  'folder',
  'grammar',
  'grammar_parsers',
  'grammar_properties',
  'grammar_tools',
  'ir',
  'large_arrays',
  'memory',
  'parser',
  'pauses',
  'render',
  'run',
  'scanner',
  'source',
  'stack',
  'threads',
  'tree',
]

foreach name : unit_suites
  dependencies = name == 'ir' ? [harness, llvm_c] : harness
  suite = executable('test_' + name, 'test_' + name + '.c', dependencies: dependencies)
  test(name, suite, suite: 'unit', timeout: 300)
endforeach
