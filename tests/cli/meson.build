foreach name : ['diagnostics', 'explanations']
  program = executable('test_' + name, 'test_' + name + '.c', dependencies: core)
  test(name, program, kwargs: test_options)
endforeach

foreach name : ['usage', 'files', 'stages', 'output', 'rewriting', 'building', 'cache']
  test('cli-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
