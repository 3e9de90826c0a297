core_sources += files(
  'analysis.c',
  'conflict_inputs.c',
  'conflicts.c',
  'facts.c',
  'graph.c',
  'lookahead.c',
  'queue.c',
  'recursions.c',
  'sets.c',
  'string_sets.c',
)
