# Meson asks a C++ compiler how to link LLVM, though libimp uses only its C API.
add_languages('cpp', native: false)
llvm = dependency('llvm', version: '>=14', method: 'config-tool', include_type: 'system')
llvm_include = include_directories(llvm.get_variable(configtool: 'includedir'), is_system: true)

# embed.process('dir/page.css') defines imp_embedded_page_css and imp_embedded_page_css_size.
embed = generator(
  find_program('../scripts/embed.py'),
  output: '@PLAINNAME@.c',
  arguments: ['@INPUT@', '@OUTPUT@'],
)

# A folder includes only from those above it in this list, and the same holds inside each.
core_sources = []
private_include = include_directories('.')
subdir('base')
subdir('runtime')
subdir('front')
subdir('optimizer')
subdir('interpreter')
subdir('llvm')
subdir('grammar')
subdir('render')
subdir('workbench')
subdir('language')
subdir('engine')

library_settings = {
  'c_args': [
    strict_warnings,
    '-DIMP_VERSION="@0@"'.format(meson.project_version()),
    get_option('assertions') ? '-DIMP_ASSERTIONS' : [],
  ],
  'include_directories': [public_include, private_include, llvm_include],
  'gnu_symbol_visibility': 'hidden',
}
core = static_library('core', core_sources, pic: true, kwargs: library_settings)
core_objects = core.extract_all_objects(recursive: false)
libimp_static = static_library(
  'imp',
  llvm_linked,
  objects: core_objects,
  pic: true,
  install: true,
  kwargs: library_settings,
)

# Only an LLVM that is one shared library can be loaded late.
llvm_files = llvm.get_variable(configtool: 'libfiles').split()
if llvm.get_variable(configtool: 'shared-mode') == 'shared' and llvm_files.length() == 1
  forwarders = custom_target(
    output: 'forwarders.c',
    command: [
      find_program('../scripts/forward_llvm.py'),
      '@OUTPUT@',
      meson.current_source_dir() / 'llvm',
      llvm_files,
      cc.cmd_array(),
      '-I' + llvm.get_variable(configtool: 'includedir'),
    ],
    depends: core,
  )
  way_to_llvm = {'sources': [llvm_late, forwarders], 'dependencies': [threads, dependency('dl')]}
else
  way_to_llvm = {'sources': llvm_linked, 'dependencies': [threads, llvm]}
endif

soversion = meson.project_version().split('.')[0]

# Each library that a host loads, and each symbol that it binds, adds to the time it takes to start.
libimp_shared = shared_library(
  'imp',
  objects: core_objects,
  link_args: [
    '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map',
    '-Wl,-z,nodelete', # its thread may still be compiling when a host calls dlclose
    cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions', '-static-libgcc'),
  ],
  link_depends: 'exports.map',
  version: meson.project_version(),
  soversion: soversion,
  install: true,
  kwargs: library_settings + way_to_llvm,
)

# The front end, the interpreter and the grammar tools, with no LLVM on the link line.
imp_core_dep = declare_dependency(
  include_directories: public_include,
  link_with: libimp_static,
  dependencies: threads,
)
imp_dep = declare_dependency(include_directories: public_include, link_with: libimp_shared)
meson.override_dependency('imp', imp_dep)

# A host that includes <imp/ir.h> must use this very LLVM.
pkgconfig_variables = {'llvm_config': llvm.get_variable(configtool: 'bindir') / 'llvm-config'}
import('pkgconfig').generate(
  libimp_shared,
  name: 'libimp',
  filebase: 'imp',
  description: 'Compiler library for the language IMP and its relatives',
  libraries_private: [llvm, threads],
  variables: pkgconfig_variables,
  uninstalled_variables: pkgconfig_variables,
)

# Meson's own cmake module would make CMake a requirement of every build.
foreach name : ['imp-config.cmake', 'imp-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: pkgconfig_variables + {
      'version': meson.project_version(),
      'library': 'libimp.so.' + meson.project_version(),
      'soname': 'libimp.so.' + soversion,
      'libdir': get_option('prefix') / get_option('libdir'),
      'includedir': get_option('prefix') / get_option('includedir'),
    },
    install_dir: get_option('libdir') / 'cmake/imp',
  )
endforeach
