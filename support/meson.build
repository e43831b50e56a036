sources += files(
  'arena.c',
  'diagnostics.c',
  'encoding.c',
  'failure.c',
  'messages.c',
  'names.c',
  'pages.c',
  'source.c',
  'source_file.c',
  'spelling.c',
)
