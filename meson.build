project(
  'sarapatel',
  'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: [
    'c_std=c11',
    'warning_level=3',
    'buildtype=debugoptimized',
    'b_staticpic=false', # so that a file's own functions can be inlined in it
  ],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DSARAPATEL_VERSION="@0@"'.format(meson.project_version()),
  get_option('b_coverage') ? ['-DMEASURES_COVERAGE'] : [],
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
msgfmt = find_program('msgfmt')
python = find_program('python3', version: '>= 3.10')
# The command of a custom_target that turns its input files into a header of C strings.
embed = [python, files('support/embed.py'), '@OUTPUT@', '@INPUT@']

dependencies = [
  dependency('glib-2.0', version: '>= 2.68', include_type: 'system'),
  dependency('libcjson', version: '>= 1.7.13', include_type: 'system'),
  cc.find_library('m', required: false),
]

root = include_directories('.')

# Each folder of the core adds its files to `sources`.
sources = []
subdir('po')
subdir('support')
subdir('ast')
subdir('languages')
subdir('grammar')
subdir('lexer')
subdir('semantic')
subdir('codegen')
subdir('sable')
subdir('web')
subdir('views')
sources += files('sarapatel.c')
subdir('tools')

core = declare_dependency(
  link_with: static_library('sarapatel', sources, link_whole: engines, dependencies: dependencies),
  include_directories: root,
  dependencies: dependencies,
)

if host_machine.system() == 'emscripten'
  subdir('web/wasm')
  subdir_done()
endif

subdir('cli')

# They are made here, not in cli/, so that they land directly in the build folder.
executables = {}
foreach name, stage : implied_stages
  options = {'c_args': '-DIMPLIED_STAGE=' + stage, 'dependencies': command_line, 'install': true}
  executables += {name: executable(name, 'cli/main.c', kwargs: options)}
endforeach

# The manual pages are made by running the executable, and the tests need POSIX.
if meson.can_run_host_binaries()
  subdir('packaging')
endif
if host_machine.system() != 'windows'
  subdir('tests')
endif
