core_sources += files(
  'effort.c',
  'growth.c',
  'hazards.c',
  'if_conversion.c',
  'lanes.c',
  'loop_plan.c',
  'recursion.c',
  'reductions.c',
  'rotations.c',
  'stack_arrays.c',
  'strides.c',
  'vectors.c',
)
