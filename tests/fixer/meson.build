foreach name : ['fixes', 'meaning', 'writing']
  test('fixer-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
test('fixer-random', python, args: files('measure.py'), suite: 'generated', kwargs: test_options)
