sources += files(
  'checks.c',
  'defaults.c',
  'java.c',
  'names.c',
  'productions.c',
  'quirks.c',
  'tokens.c',
  'transformations.c',
  'useless.c',
)
