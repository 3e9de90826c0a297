# The other random tests and the fuzz targets use this part too.
sample_dep = declare_dependency(
  include_directories: tests_include,
  dependencies: cc.find_library('m', required: false),
  link_with: static_library(
    'sample',
    [
      'externs.c',
      'host.c',
      'plans.c',
      'reals.c',
      'sample.c',
      'sentences.c',
      'settings.c',
      'text.c',
      'values.c',
    ],
    include_directories: [public_include, tests_include],
  ),
)

generator_dep = declare_dependency(
  dependencies: [sample_dep, threads],
  link_with: static_library(
    'generator',
    [
      '../support/stack.c',
      'evaluator.c',
      'evaluator_builtins.c',
      'evaluator_expressions.c',
      'evaluator_moves.c',
      'evaluator_operators.c',
      'evaluator_state.c',
      'evaluator_statements.c',
      'evaluator_types.c',
      'expand.c',
      'generator.c',
      'literals.c',
      'patterns.c',
      'preamble.c',
      'scenarios.c',
      'scope.c',
      'spelling.c',
      'typed_patterns.c',
      'usage.c',
    ],
    include_directories: [public_include, tests_include],
  ),
)

# In a sanitized build the objects' leaks are found too.
link_command = cc.cmd_array()
if get_option('b_sanitize').contains('address')
  link_command += '-fsanitize=address'
endif

agree = executable(
  'agree',
  [
    'agree.c',
    'caller.c',
    'formula.c',
    'linked.c',
    'shrink.c',
    'tally.c',
    'ways.c',
  ],
  c_args: [
    '-DHOST_SOURCE="@0@"'.format(meson.current_source_dir() / 'host.c'),
    '-DLINK_COMMAND="@0@"'.format('","'.join(link_command)),
  ],
  dependencies: [generator_dep, imp_dep, threads],
)

foreach dialect : ['imp', 'fortr-s', 'brace', 'impx']
  test(
    'agree_' + dialect,
    agree,
    args: ['--dialect', dialect, '--count', '72', '--native', '2'],
    suite: 'random',
    timeout: 900,
  )
endforeach
