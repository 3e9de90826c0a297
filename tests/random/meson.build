# The fuzz targets use this part too.
sample_dep = declare_dependency(
  include_directories: tests_include,
  link_with: static_library(
    'sample',
    ['host.c', 'sample.c', 'text.c'],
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
    '../support/stack.c',
    'agree.c',
    'caller.c',
    'evaluator.c',
    'evaluator_expressions.c',
    'evaluator_state.c',
    'expand.c',
    'generator.c',
    'linked.c',
    'patterns.c',
    'scenarios.c',
    'shrink.c',
    'spelling.c',
    'tally.c',
    'ways.c',
  ],
  c_args: [
    '-DHOST_SOURCE="@0@"'.format(meson.current_source_dir() / 'host.c'),
    '-DLINK_COMMAND="@0@"'.format('","'.join(link_command)),
  ],
  dependencies: [sample_dep, imp_dep, threads],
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
