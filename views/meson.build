sources += files(
  'ast.c',
  'coverage.c',
  'derivation.c',
  'diagnostics.c',
  'diagnostics_excerpt.c',
  'dot.c',
  'explorer.c',
  'first_follow.c',
  'grammar.c',
  'json.c',
  'node_label.c',
  'notation.c',
  'parse_tree.c',
  'states.c',
  'states_dot.c',
  'symbols.c',
  'table.c',
  'tokens.c',
  'trace.c',
  'tree.c',
  'writer.c',
)

page = custom_target(
  input: files('page/page.html'),
  output: 'explorer.html',
  command: [python, files('page/assemble.py'), '@OUTPUT@', '@INPUT@'],
)
sources += custom_target(input: page, output: 'explorer_page.h', command: embed)
