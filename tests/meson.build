# With -Dtests=enabled, a Check that is not installed is built from subprojects/check.wrap.
check = dependency('check', required: get_option('tests'), include_type: 'system')
if not check.found()
  subdir_done()
endif

tests_include = include_directories('.')
harness_library = static_library(
  'harness',
  'support/grammars.c',
  'support/harness.c',
  'support/notations.c',
  'support/programs.c',
  'support/scripts.c',
  'support/stack.c',
  'support/trees.c',
  include_directories: public_include,
  dependencies: [check, threads],
)
harness = declare_dependency(
  include_directories: tests_include,
  compile_args: '-Wno-error', # Check's macros draw warnings from some compilers
  dependencies: [check, imp_dep, threads],
  link_with: harness_library,
)

subdir('random')
subdir('unit')
subdir('internal')

command_names = []
foreach command : commands
  command_names += command.name()
endforeach

# What commands/harness.py needs to know about this build.
python = find_program('python3')
python_test_environment = environment({
  'IMP_BUILD_DIR': meson.project_build_root(),
  'IMP_CC': ' '.join(cc.cmd_array()),
  'IMP_COMMANDS': ' '.join(command_names),
  'IMP_CXX': ' '.join(meson.get_compiler('cpp').cmd_array()),
  'IMP_LLVM_BINDIR': llvm.get_variable(configtool: 'bindir'),
  'IMP_SANITIZERS': get_option('b_sanitize'),
  'IMP_SOURCE_DIR': meson.project_source_root(),
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'commands',
})

subdir('commands')
subdir('packaging')
subdir('bench')
subdir('loops')
subdir('data')
subdir('fuzz')
subdir('languages')
