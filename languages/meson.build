# Each has a table here, a scanner in lexer/ and a grammar in grammar/.
language_names = ['sarapatel', 'sapphire', 'rd', 'softy', 'albireo']

sources += files('registry.c', 'resemblance.c')
foreach name : language_names
  sources += files(name + '.c')
endforeach
