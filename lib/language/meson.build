subdir('core')
subdir('description')
subdir('programs')
