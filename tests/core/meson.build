test(
  'core-repetition',
  executable('test_repetition', 'test_repetition.c', dependencies: core),
  args: 'samples',
  workdir: meson.project_source_root(),
  # So that what is freed counts as free.
  env: test_env + {'G_SLICE': 'always-malloc', 'GLIBC_TUNABLES': 'glibc.malloc.tcache_count=0'},
  timeout: test_options['timeout'],
)
test(
  'core-syntax',
  executable('test_syntax', 'test_syntax.c', dependencies: core),
  workdir: meson.project_source_root(),
  kwargs: test_options,
)
test('core-layers', python, args: files('test_layers.py'), kwargs: test_options)
