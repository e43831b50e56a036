sources += files('layout.c', 'names.c', 'numbers.c', 'scanner.c', 'strings.c')

sources += files('spelling.c')

foreach name : language_names
  sources += custom_target(
    name + ' scanner',
    input: ['shared_definitions.l', name + '.l', 'shared_rules.l'],
    output: name + '.yy.c',
    command: [
      flex,
      '--prefix=' + name + '_',
      '-DLEXICON=' + name + '_lexicon',
      '-DTERMINALS=' + name + '_terminals',
      '--outfile=@OUTPUT@',
      '@INPUT@',
    ],
  )
endforeach
