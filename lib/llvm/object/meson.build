core_sources += files(
  'exports.c',
  'header.c',
  'host_module.c',
  'marking.c',
  'object.c',
  'runtime.c',
  'start.c',
  'targets.c',
)
