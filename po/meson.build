catalogue = custom_target(
  input: 'pt_BR.po',
  output: 'sarapatel.mo',
  command: [msgfmt, '--no-hash', '--output-file=@OUTPUT@', '@INPUT@'],
  install: true,
  install_dir: get_option('localedir') / 'pt_BR' / 'LC_MESSAGES',
)
sources += custom_target(input: catalogue, output: 'catalogue.h', command: embed)
