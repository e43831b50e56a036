foreach name : ['arena', 'encoding', 'messages', 'names', 'source', 'spelling']
  program = executable('test_' + name, 'test_' + name + '.c', dependencies: core)
  test(name, program, kwargs: test_options)
endforeach
test('catalogue', python, args: files('test_catalogue.py'), kwargs: test_options)
