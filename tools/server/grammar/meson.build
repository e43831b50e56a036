sources += files(
  'completion.c',
  'description.c',
  'highlighting.c',
  'index.c',
  'navigation.c',
  'rename.c',
  'samples.c',
)
