check = dependency('check', required: get_option('tests'), include_type: 'system')
if not check.found()
  subdir_done()
endif

tests_include = include_directories('.')
harness = declare_dependency(
  include_directories: tests_include,
  dependencies: [check, imp_dep, threads],
  link_with: static_library(
    'harness',
    'support/harness.c',
    include_directories: public_include,
    dependencies: check,
  ),
)

subdir('unit')
