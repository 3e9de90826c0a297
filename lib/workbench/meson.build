subdir('analysis')
subdir('transform')
subdir('stack_parser')
subdir('report')
