foreach name : ['judging', 'command', 'suite']
  suite = name == 'judging' ? 'once' : []
  test('grader-' + name, python, args: files('test_' + name + '.py'), suite: suite, kwargs: test_options)
endforeach
