unit_suites = [
  'grammar',
  'render',
  'source',
  'tree',
]

foreach name : unit_suites
  suite = executable('test_' + name, 'test_' + name + '.c', dependencies: harness)
  test(name, suite, suite: 'unit', timeout: 300)
endforeach
