subdir('grader')
