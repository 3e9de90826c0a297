project(
  'libimp',
  'c',
  version: '0.2.0',
  meson_version: '>=1.0',
  default_options: ['c_std=c11', 'buildtype=debugoptimized', 'warning_level=2'],
)

cc = meson.get_compiler('c')
add_project_arguments('-D_XOPEN_SOURCE=700', language: 'c')
strict_warnings = cc.get_supported_arguments(
  '-Wconversion',
  '-Werror=switch', # a switch with no default must handle each new kind of node or operator
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)
threads = dependency('threads')

subdir('include')
subdir('lib')
subdir('cli')
subdir('cli/manual')
if get_option('tests').disable_auto_if(meson.is_subproject()).allowed()
  subdir('examples/hosts')
  subdir('tests')
endif
