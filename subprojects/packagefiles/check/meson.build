# Check has no Meson build of its own. This one is for the POSIX systems that libimp runs on.
project(
  'check',
  'c',
  version: '0.15.2',
  license: 'LGPL-2.1-or-later',
  default_options: ['c_std=gnu11', 'warning_level=0', 'werror=false'],
)

cc = meson.get_compiler('c')
version = meson.project_version().split('.')
config = configuration_data({
  'CHECK_MAJOR_VERSION': version[0],
  'CHECK_MINOR_VERSION': version[1],
  'CHECK_MICRO_VERSION': version[2],
  'ENABLE_SUBUNIT': 0,
})
foreach feature : [
  'DECL_ALARM', 'DECL_LOCALTIME_R', 'DECL_STRDUP', 'DECL_STRSIGNAL', 'FORK', 'GETLINE', 'GETPID',
  'GETTIMEOFDAY', 'LIBRT', 'MALLOC', 'MKSTEMP', 'PTHREAD', 'REALLOC', 'SIGACTION', 'SNPRINTF',
  'STDARG_H', 'STDINT_H', 'SYS_TIME_H', 'SYS_WAIT_H', 'UNISTD_H', 'VSNPRINTF',
]
  config.set('HAVE_' + feature, 1)
endforeach

configure_file(output: 'config.h', configuration: config)
configure_file(input: 'src/check.h.in', output: 'check.h', configuration: config)
configure_file(input: 'check_stdint.h.in', output: 'check_stdint.h', copy: true)

system_libraries = [dependency('threads'), cc.find_library('m'), cc.find_library('rt')]
libcheck = static_library(
  'check',
  'src/check.c',
  'src/check_error.c',
  'src/check_list.c',
  'src/check_log.c',
  'src/check_msg.c',
  'src/check_pack.c',
  'src/check_print.c',
  'src/check_run.c',
  'src/check_str.c',
  c_args: '-DHAVE_CONFIG_H',
  dependencies: system_libraries,
)

check_dep = declare_dependency(
  include_directories: include_directories('.'),
  link_with: libcheck,
  dependencies: system_libraries,
)
