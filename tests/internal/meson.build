# Tests of what no public function reaches. Only these may include the library's private headers,
# whose functions are hidden in the shared library.
foreach name : ['frames', 'map_probes', 'packing', 'source_map']
  program = executable(
    'test_' + name,
    'test_' + name + '.c',
    include_directories: [tests_include, private_include],
    link_with: harness_library,
    c_args: '-Wno-error', # as for the harness
    dependencies: [check, imp_core_dep, llvm],
  )
  test(name, program, env: {'IMP_CC': ' '.join(cc.cmd_array())}, suite: 'internal', timeout: 300)
endforeach
