alias_target(
  'bench-programs',
  commands,
  executable('stopwatch', 'stopwatch.c', c_args: strict_warnings),
  executable('rerun', 'rerun.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('imp_host', 'hosts/imp.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('job', 'hosts/job.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('pauses', 'hosts/pauses.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('formula', 'hosts/formula_imp.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('entities', 'hosts/entities_imp.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('cycles', 'cycles.c', c_args: strict_warnings, dependencies: imp_dep),
  executable('front_end', 'front_end.c', c_args: strict_warnings, dependencies: imp_dep),
)
