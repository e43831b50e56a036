program = executable('test_driving', 'test_driving.c', dependencies: core)
test('machine-driving', program, kwargs: test_options)
foreach name : ['running', 'views']
  test('machine-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
