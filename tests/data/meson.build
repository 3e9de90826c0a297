data_host = executable('data_host', 'host.c', dependencies: [sample_dep, imp_dep])

test(
  'agree_data',
  python,
  args: [files('agree_data.py'), '--count', '60', '--native', '8'],
  env: python_test_environment,
  depends: [commands, data_host],
  suite: 'random',
  timeout: 900,
)
