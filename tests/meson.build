# For every test here and below: test(NAME, python, args: files(SCRIPT), kwargs: test_options).
test_env = {
  'SARAPATEL_BUILD': meson.project_build_root(),
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONDONTWRITEBYTECODE': '1',
}
# The timeout is there to end a hang, so it leaves room for a slow, busy machine.
test_options = {'env': test_env, 'timeout': 1200}

foreach name : language_names
  test(
    'golden-' + name,
    python,
    args: [files('golden.py'), 'tests/programs' / name, 'samples' / name],
    workdir: meson.project_source_root(),
    kwargs: test_options,
  )
endforeach
test('limits', python, args: files('test_limits.py'), suite: 'generated', kwargs: test_options)
test('kernels', python, args: files('test_kernels.py'), kwargs: test_options)
test('manual', python, args: files('manual.py'), kwargs: test_options)
test('setup', python, args: files('test_setup.py'), kwargs: test_options)

subdir('core')
subdir('support')
subdir('grammar')
subdir('fixer')
subdir('languages')
subdir('semantic')
subdir('codegen')
subdir('machine')
subdir('sable')
subdir('views')
subdir('cli')
subdir('grader')
subdir('formatter')
subdir('server')
subdir('ports')
subdir('random')
subdir('fuzz')
