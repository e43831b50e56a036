# The page of --explore, as one string. Making it needs no Node.js.
page = custom_target(
  input: ['words.py', catalogue, 'explorer/page.html'],
  output: 'explorer.html',
  depfile: 'explorer.d',
  command: [python, files('explorer/assemble.py'), '@OUTPUT@', '@DEPFILE@', '@INPUT@'],
)
sources += custom_target(input: page, output: 'explorer_page.h', command: embed)
