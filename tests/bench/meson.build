# scripts/bench builds these when it needs them.
executable('stopwatch', 'stopwatch.c', c_args: strict_warnings, build_by_default: false)
executable(
  'rerun',
  'rerun.c',
  c_args: strict_warnings,
  dependencies: imp_dep,
  build_by_default: false,
)
