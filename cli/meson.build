cli_include = include_directories('.')
cli_common = declare_dependency(
  include_directories: cli_include,
  dependencies: imp_core_dep,
  link_with: static_library(
    'cli',
    files(
      'common/arguments.c',
      'common/cleanup.c',
      'common/format.c',
      'common/help.c',
      'common/output.c',
      'common/paths.c',
      'common/session.c',
      'common/shared_flags.c',
    ),
    c_args: strict_warnings,
    include_directories: public_include,
  ),
)

commands = []
