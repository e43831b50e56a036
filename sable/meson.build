subdir('scanner')
subdir('parser')
sources += files('sable.c')
