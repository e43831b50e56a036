# tcc builds every program, and the other C compilers take turns at one round in three.
test('random', python, args: [files('run.py'), '--count=72', '--every=3'], kwargs: test_options)
