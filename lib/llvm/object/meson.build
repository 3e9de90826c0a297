core_sources += files('exports.c', 'header.c', 'host_module.c', 'object.c', 'runtime.c')
core_sources += embed.process(
  'runtime/arrays.ll',
  'runtime/input.ll',
  'runtime/machine.ll',
  'runtime/output.ll',
  'runtime/stack.ll',
  'runtime/start.ll',
)
