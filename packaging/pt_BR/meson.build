custom_target(
  input: 'sarapatel.1.in',
  output: 'sarapatel.1',
  command: [manual_page, 'pt', '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('mandir') / 'pt_BR' / 'man1',
)
