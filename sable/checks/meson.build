sources += files(
  'checks.c',
  'defaults.c',
  'java.c',
  'names.c',
  'productions.c',
  'quirks.c',
  'terms.c',
  'tokens.c',
  'transformations.c',
  'useless.c',
)
