# The page of --explore, as one string. Making it needs no Node.js.
parts = files(
  'explorer/page.html',
  'explorer/bytecode.js',
  'explorer/code.js',
  'explorer/data.js',
  'explorer/dom.js',
  'explorer/drawing.css',
  'explorer/drawing.js',
  'explorer/header.js',
  'explorer/layout.css',
  'explorer/list.js',
  'explorer/lists.css',
  'explorer/main.js',
  'explorer/parse.css',
  'explorer/parse.js',
  'explorer/replay.js',
  'explorer/selection.js',
  'explorer/settings.js',
  'explorer/source.css',
  'explorer/source.js',
  'explorer/spans.js',
  'explorer/stages.js',
  'explorer/state.js',
  'explorer/stepper.js',
  'explorer/symbols.css',
  'explorer/symbols.js',
  'explorer/theme.css',
  'explorer/tokens.js',
  'explorer/trees.js',
  'explorer/words.js',
)
words = custom_target(
  input: [catalogue, parts],
  output: 'words.json',
  capture: true,
  command: [python, files('words.py'), '@INPUT@'],
)
page = custom_target(
  input: [words, parts],
  output: 'explorer.html',
  command: [python, files('explorer/assemble.py'), '@OUTPUT@', '@INPUT@'],
)
sources += custom_target(input: page, output: 'explorer_page.h', command: embed)
