# test_windows.py and test_release.py try what is in dist/, so they are not listed here.
foreach name : ['systems', 'compatibility']
  test(name, python, args: files('test_' + name + '.py'), suite: 'once', kwargs: test_options)
endforeach
