sources += files(
  'arena.c',
  'diagnostics.c',
  'edits.c',
  'encoding.c',
  'failure.c',
  'messages.c',
  'names.c',
  'pages.c',
  'sink.c',
  'source.c',
  'source_bytes.c',
  'spelling.c',
)
