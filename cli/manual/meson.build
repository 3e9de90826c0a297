# Made from what each command's --help prints, so that neither can disagree with the flags.
manuals = []
if not meson.can_run_host_binaries()
  subdir_done()
endif

generate_manual = find_program('generate.py')
foreach command : commands
  manuals += custom_target(
    output: [command.name() + '.1', command.name()],
    command: [generate_manual, command, '@OUTPUT@'],
    install: true,
    install_dir: [
      get_option('mandir') / 'man1',
      get_option('datadir') / 'bash-completion' / 'completions',
    ],
  )
endforeach
