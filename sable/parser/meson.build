sources += files(
  'empty_first.c',
  'expansion.c',
  'first.c',
  'inlining.c',
  'inlining_bug.c',
  'lalr.c',
  'lr0.c',
  'parse.c',
  'tables.c',
  'tree.c',
)
