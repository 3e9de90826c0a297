core_sources += files(
  'exports.c',
  'header.c',
  'host_module.c',
  'object.c',
  'runtime.c',
  'systems.c',
)
