test(
  'dumps',
  python,
  args: [files('../golden.py'), meson.current_source_dir() / 'dumps'],
  kwargs: test_options,
)
foreach name : ['trees', 'symbols', 'parser', 'explore', 'sable']
  test('views-' + name, python, args: files('test_' + name + '.py'), kwargs: test_options)
endforeach
