core_sources += files(
  'c_abi.c',
  'exports.c',
  'float_mode.c',
  'header.c',
  'host_module.c',
  'image.c',
  'interface.c',
  'marking.c',
  'object.c',
  'runtime.c',
  'start.c',
  'targets.c',
)
