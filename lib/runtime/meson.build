subdir('core')
subdir('library')
subdir('object')
