subdir('folder')
subdir('loops')
core_sources += files('optimizer.c', 'remainders.c')
