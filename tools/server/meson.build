sources += files(
  'completion.c',
  'description.c',
  'diagnostics.c',
  'document.c',
  'highlighting.c',
  'index.c',
  'json.c',
  'navigation.c',
  'protocol.c',
  'rename.c',
  'rewrites.c',
  'server.c',
)
subdir('grammar')
