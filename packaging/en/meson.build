custom_target(
  input: 'sarapatel.1.in',
  output: 'sarapatel.1',
  command: [manual_page, 'en', '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
