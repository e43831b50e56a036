test(
  'initialization',
  executable('test_initialization', 'test_initialization.c', dependencies: core),
  kwargs: test_options,
)
