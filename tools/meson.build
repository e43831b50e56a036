subdir('fixer')
subdir('formatter')
subdir('server')
subdir('grader')
