llvm_c = declare_dependency(
  include_directories: llvm_include,
  dependencies: llvm.partial_dependency(link_args: true, links: true),
)

example_hosts = []
foreach name, dependencies : {
  'smallest': imp_dep,
  'rules': [imp_dep, threads],
  'callbacks': imp_dep,
  'stages': [imp_dep, llvm_c],
  'no_source': imp_core_dep,
}
  example_hosts += executable(name, name + '.c', c_args: strict_warnings, dependencies: dependencies)
endforeach

# Each of these has a folder, with the scripts that it runs.
foreach name : ['entities', 'filter', 'formula', 'hash', 'pricing']
  example_hosts += executable(name, name / name + '.c', c_args: strict_warnings, dependencies: imp_dep)
endforeach

# An extension takes SQLite's functions from whoever loads it, so it needs only the headers.
if cc.has_header('sqlite3ext.h')
  example_hosts += shared_module(
    'impx',
    'sqlite/sqlite.c',
    name_prefix: '',
    c_args: strict_warnings,
    dependencies: imp_dep,
  )
endif
