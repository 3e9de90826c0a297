foreach name : ['abi', 'checkout', 'headers', 'install', 'null']
  test(
    name,
    python,
    args: ['-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: python_test_environment,
    depends: name in ['abi', 'checkout', 'null'] ? libimp_shared : [], # else it would be on the loader's path
    suite: name == 'null' ? 'packaging' : ['packaging', 'slow'],
    priority: 1, # they are long, so they start first
    timeout: 900,
  )
endforeach
