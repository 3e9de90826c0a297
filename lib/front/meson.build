subdir('scanner')
subdir('parser')
subdir('ast')
subdir('checker')
