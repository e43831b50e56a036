# The first C compiler builds every program, and the others take turns at one in three.
test(
  'random',
  python,
  args: [files('run.py'), '--count=48', '--every=3'],
  suite: 'generated',
  kwargs: test_options,
)
