# Objects get this folder and the core as IR, which scripts/generate_runtime.py makes.
core_sources += embed.process('runtime.ll')

# Never linked: it is here for the compiler's warnings, and for the tools that read the build.
static_library(
  'object_host',
  files('host.c', 'start.c', 'state.c'),
  c_args: strict_warnings,
  include_directories: [public_include, private_include],
)
