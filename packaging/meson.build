# What `meson install` adds to the executables and the catalogue.
documents = get_option('datadir') / 'doc' / 'sarapatel'
install_subdir('../samples', install_dir: documents / 'examples', strip_directory: true)
install_subdir('../docs', install_dir: documents, strip_directory: true)

foreach name, target : executables
  install_data(
    'completion.bash',
    install_dir: get_option('datadir') / 'bash-completion' / 'completions',
    rename: name,
  )
  if name != 'sarapatel'
    configure_file(
      input: 'stage.1',
      output: name + '.1',
      copy: true,
      install_dir: get_option('mandir') / 'man1',
    )
  endif
endforeach

# Each language's page must be named sarapatel.1, so each has a folder.
manual_page = [python, files('manual_page.py'), executables['sarapatel']]
subdir('en')
subdir('pt_BR')
