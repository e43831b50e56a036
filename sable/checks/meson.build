sources += files(
  'checks.c',
  'defaults.c',
  'java.c',
  'names.c',
  'productions.c',
  'tokens.c',
  'transformations.c',
  'useless.c',
)
