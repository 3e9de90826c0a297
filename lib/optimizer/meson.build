subdir('folder')
