subdir('folder')
subdir('loops')
subdir('plans')
core_sources += files('optimizer.c', 'remainders.c')
