# Tests of what no public function reaches. Only these may include the library's private headers,
# whose functions are hidden in the shared library.
source_map = executable(
  'test_source_map',
  'test_source_map.c',
  include_directories: [tests_include, private_include],
  link_with: harness_library,
  c_args: '-Wno-error', # as for the harness
  dependencies: [check, imp_core_dep, llvm],
)
test('source_map', source_map, env: {'IMP_CC': ' '.join(cc.cmd_array())}, suite: 'internal', timeout: 300)
