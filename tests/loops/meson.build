loop_scripts = declare_dependency(
  dependencies: [sample_dep, imp_dep],
  link_with: static_library(
    'loop_scripts',
    [
      'aimed.c',
      'call.c',
      'comparison.c',
      'elements.c',
      'phrases.c',
      'player.c',
      'script.c',
      'shape.c',
    ],
    include_directories: [public_include, tests_include],
  ),
)

compare_loops = executable('compare_loops', 'compare.c', dependencies: loop_scripts)
test('random_loops', compare_loops, args: ['0', '125', '400'], suite: 'loops', timeout: 900)
test('random_plans', compare_loops, args: ['125', '1000', '0'], suite: 'loops', timeout: 900)
test(
  'many_random_loops',
  compare_loops,
  args: ['1000', '800', '600'],
  suite: ['loops', 'slow'],
  priority: 2, # the longest test, which would otherwise end up running alone
  timeout: 3600,
)

test('loop_plans', executable('test_plans', 'test_plans.c', dependencies: harness), suite: 'loops')
test(
  'loop_obstacles',
  executable('test_obstacles', 'test_obstacles.c', dependencies: harness),
  suite: 'loops',
)
test('growth', executable('test_growth', 'test_growth.c', dependencies: harness), suite: 'loops')

transcribe_loops = executable('transcribe_loops', 'transcribe.c', dependencies: loop_scripts)
foreach name : ['inspect_loops', 'loop_objects']
  test(
    name,
    python,
    args: ['-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: python_test_environment,
    depends: [commands, transcribe_loops],
    suite: 'loops',
    timeout: 900,
  )
endforeach
