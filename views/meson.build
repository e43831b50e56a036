sources += files(
  'json.c',
  'writer.c',
)
