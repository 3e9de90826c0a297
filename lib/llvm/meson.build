subdir('backend')
subdir('ir')
subdir('jit')
subdir('object')
