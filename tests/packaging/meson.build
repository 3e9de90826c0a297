foreach name : ['abi', 'checkout', 'headers', 'install']
  test(
    name,
    python,
    args: ['-m', 'unittest', 'test_' + name],
    workdir: meson.current_source_dir(),
    env: python_test_environment,
    depends: name in ['abi', 'checkout'] ? libimp_shared : [], # else it would be on the loader's path
    suite: ['packaging', 'slow'],
    priority: 1, # they are long, so they start first
    timeout: 900,
  )
endforeach
