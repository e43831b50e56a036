sources += files(
  'checks.c',
  'defaults.c',
  'java.c',
  'names.c',
  'productions.c',
  'sablecc_bugs.c',
  'terms.c',
  'tokens.c',
  'transformations.c',
  'useless.c',
)
