subdir('scanner')
subdir('parser')
