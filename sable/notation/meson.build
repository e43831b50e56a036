sources += files('reader.c', 'repair.c', 'syntax_errors.c')
sources += custom_target(
  'sable parser',
  input: 'parser.y',
  output: ['parser.tab.c', 'parser.tab.h'],
  command: [bison, '-Wall', '-Werror', '--output=@OUTPUT0@', '--header=@OUTPUT1@', '@INPUT@'],
)
sources += custom_target(
  'sable scanner',
  input: 'scanner.l',
  output: 'scanner.yy.c',
  command: [flex, '--outfile=@OUTPUT@', '@INPUT@'],
)
