# The machine runs every program, and the C compilers take turns at one in two.
test(
  'random',
  python,
  args: [files('run.py'), '--count=64', '--every=2'],
  suite: 'generated',
  kwargs: test_options,
)
