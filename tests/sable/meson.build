# The tests of sable/.
print_lalr = executable('print_lalr', 'print_lalr.c', dependencies: core)
test(
  'sable-against-bison',
  python,
  args: files('test_against_bison.py'),
  depends: print_lalr,
  kwargs: test_options,
)
test(
  'sable-parser',
  executable('test_parser', 'test_parser.c', dependencies: core),
  kwargs: test_options,
)
test('sable-mistakes', python, args: files('test_mistakes.py'), kwargs: test_options)
test('sable-scanner', executable('test_scanner', 'test_scanner.c', dependencies: core), kwargs: test_options)
test(
  'sable-against-sablecc',
  python,
  args: files('test_against_sablecc.py'),
  suite: 'once',
  kwargs: test_options,
)
test(
  'sable-counterexamples',
  executable('test_counterexamples', 'test_counterexamples.c', dependencies: core),
  kwargs: test_options,
)
test('sable-conflicts', python, args: files('test_conflicts.py'), kwargs: test_options)
