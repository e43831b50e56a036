foreach name : ['judging', 'command', 'suite']
  test('grader-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
