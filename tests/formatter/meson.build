test(
  'formatter',
  python,
  args: files('test_formatter.py'),
  suite: 'generated',
  kwargs: test_options,
)
