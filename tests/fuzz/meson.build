# Each target's file, and the flags that it needs. Its kept inputs are in corpus/TARGET.
fuzz_targets = {
  'source': ['fuzz_source.c', []],
  'imp': ['fuzz_dialect.c', ['-DDIALECT=IMP_DIALECT_IMP']],
  'fortr-s': ['fuzz_dialect.c', ['-DDIALECT=IMP_DIALECT_FORTR_S']],
  'brace': ['fuzz_dialect.c', ['-DDIALECT=IMP_DIALECT_BRACE']],
  'impx': ['fuzz_dialect.c', ['-DDIALECT=IMP_DIALECT_IMPX']],
  'formula': ['fuzz_formula.c', []],
  'grammar': ['fuzz_grammar.c', []],
  'description': ['fuzz_description.c', []],
  'language': ['fuzz_language.c', []],
  'input': ['fuzz_input.c', []],
  'loops': ['fuzz_loops.c', []],
}

fuzz_checks_dep = declare_dependency(
  dependencies: sample_dep,
  link_with: static_library(
    'fuzz_checks',
    ['descriptions.c', 'diagnostics.c', 'programs.c', 'trees.c'],
    include_directories: [public_include, tests_include],
  ),
)

fuzz_loops_dep = declare_dependency(
  dependencies: loop_scripts,
  link_with: static_library(
    'loop_inputs',
    ['loop_input.c', 'loop_mutator.c'],
    include_directories: [public_include, tests_include],
  ),
)

# What a target needs beside the checks, if that is more than the library without LLVM.
fuzz_needs = {'formula': imp_dep, 'loops': fuzz_loops_dep}

foreach name, target : fuzz_targets
  replay = executable(
    'replay_' + name,
    [target[0], 'replay.c'],
    c_args: target[1],
    dependencies: [fuzz_checks_dep, fuzz_needs.get(name, imp_dep)],
  )
  test('corpus_' + name, replay, args: meson.current_source_dir() / 'corpus' / name, suite: 'fuzz')

  # scripts/fuzz instruments the whole build in this way.
  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    executable(
      'fuzz_' + name,
      target[0],
      c_args: target[1],
      link_args: '-fsanitize=fuzzer',
      dependencies: [fuzz_checks_dep, fuzz_needs.get(name, imp_core_dep)],
    )
  endif
endforeach
