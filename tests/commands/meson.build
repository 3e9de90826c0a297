# Each name is a file test_NAME.py.
command_suites = [
  'background',
  'build',
  'data_objects',
  'debugger',
  'docs',
  'formulas',
  'grammar',
  'help',
  'hosts',
  'imports',
  'inspect',
  'inspect_data',
  'inspect_trees',
  'languages',
  'limits',
  'loading',
  'long_texts',
  'notations',
  'optimizations',
  'ownership',
  'programs',
  'run',
  'scripts',
  'slips',
  'system',
  'targets',
  'textbooks',
  'typed_objects',
  'types',
  'warnings',
]

# These wait for other tools (a browser, TeX, gdb), so CI runs them in one configuration only.
slow_command_suites = [
  'grammar_latex',
  'inspect_latex',
  'inspect_page',
]

foreach name : command_suites + slow_command_suites
  test(
    name,
    python,
    args: ['-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: python_test_environment,
    depends: [commands, libimp_shared, libimp_static, manuals, example_hosts],
    suite: name in slow_command_suites ? ['commands', 'slow'] : 'commands',
    timeout: 900,
  )
endforeach
