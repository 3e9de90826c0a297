cli_include = include_directories('.')
cli_common = declare_dependency(
  include_directories: cli_include,
  dependencies: imp_core_dep,
  link_with: static_library(
    'cli',
    files(
      'common/arguments.c',
      'common/cleanup.c',
      'common/definitions.c',
      'common/format.c',
      'common/help.c',
      'common/imports.c',
      'common/input.c',
      'common/language.c',
      'common/messages.c',
      'common/output.c',
      'common/paths.c',
      'common/session.c',
      'common/shared_flags.c',
    ),
    c_args: strict_warnings,
    include_directories: public_include,
  ),
)

# Loading the shared LLVM takes longer than compiling a short program, so imp-run links just the
# parts that the JIT needs where it can. Relocating them would cost a few milliseconds more.
jit_llvm = [llvm.partial_dependency(link_args: true, links: true)]
static_llvm = get_option('static_llvm').disable_auto_if(get_option('b_sanitize') != 'none')
llvm_parts = dependency(
  'llvm',
  method: 'config-tool',
  modules: ['native', 'orcjit', 'passes'],
  static: true,
  required: static_llvm,
)
quick_start = ['-no-pie', '-l:libstdc++.a', '-static-libgcc', '-Wl,--gc-sections']
if llvm_parts.found() and meson.get_compiler('cpp').links(
  'int main() {}',
  args: quick_start,
  dependencies: llvm_parts,
  name: 'a static LLVM',
)
  jit_llvm = [
    llvm_parts.partial_dependency(link_args: true, links: true),
    declare_dependency(link_args: quick_start),
  ]
elif static_llvm.enabled()
  error('LLVM cannot be linked statically: see docs/building.md for the packages that it needs')
endif

commands = []
commands += executable(
  'imp-run',
  files('run/formula.c', 'run/main.c'),
  c_args: strict_warnings,
  dependencies: [cli_common, jit_llvm],
  link_language: 'cpp',
  install: true,
)
commands += executable(
  'imp-build',
  files('build/cpu.c', 'build/linker.c', 'build/main.c'),
  c_args: strict_warnings,
  dependencies: [cli_common, llvm.partial_dependency(link_args: true, links: true)],
  install: true,
)
commands += executable(
  'imp-inspect',
  files('inspect/main.c', 'inspect/settings.c', 'inspect/stages.c'),
  c_args: strict_warnings,
  dependencies: cli_common,
  install: true,
)
commands += executable(
  'imp-grammar',
  files('grammar/main.c', 'grammar/settings.c'),
  c_args: strict_warnings,
  dependencies: cli_common,
  install: true,
)
