sources += files(
  'barren.c',
  'expansion.c',
  'first.c',
  'inlining.c',
  'inlining_defect.c',
  'lalr.c',
  'lr0.c',
  'parse.c',
  'tables.c',
  'tree.c',
)
