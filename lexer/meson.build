sources += files(
  'comments.c',
  'line_ends.c',
  'names.c',
  'numbers.c',
  'reading.c',
  'scanner.c',
  'spelling.c',
  'strings.c',
)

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
