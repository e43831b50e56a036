project(
  'sarapatel',
  'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_DEFAULT_SOURCE',
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wwrite-strings',
  ),
  language: 'c',
)

flex = find_program('flex')
bison = find_program('bison', version: '>= 3.8')
python = find_program('python3')
dependencies = [
  dependency('glib-2.0', version: '>= 2.68', include_type: 'system'),
  dependency('threads'),
  cc.find_library('m', required: false),
]

# Each folder adds its files to `sources`.
sources = []
subdir('po')
subdir('support')
subdir('ast')
subdir('languages')
subdir('grammar')
subdir('lexer')
subdir('semantic')
subdir('codegen')
subdir('views')
subdir('cli')

root = include_directories('.')
core = declare_dependency(
  link_with: static_library('sarapatel', sources, dependencies: dependencies),
  include_directories: root,
  dependencies: dependencies,
)

subdir('packaging')
subdir('tests')
