foreach name : ['protocol', 'features', 'programs', 'grammars', 'neovim']
  test('server-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
