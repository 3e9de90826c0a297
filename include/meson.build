public_include = include_directories('.')
install_subdir('imp', install_dir: get_option('includedir'))
