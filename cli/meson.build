command_line_sources = files(
  'arguments.c',
  'c_compiler.c',
  'cache.c',
  'command.c',
  'destination.c',
  'files.c',
  'grading.c',
  'help.c',
  'interpreter.c',
  'option_table.c',
  'options.c',
  'overwriting.c',
  'pipeline.c',
  'program.c',
  'rewriting.c',
  'serving.c',
  'suite.c',
  'usage.c',
)
if host_machine.system() == 'windows'
  command_line_sources += files('system_windows_files.c', 'system_windows_processes.c')
  host = [core]
else
  command_line_sources += files('system_posix.c')
  host = [core, dependency('threads')]
endif
command_line = declare_dependency(
  link_with: static_library('command_line', command_line_sources, dependencies: host),
  dependencies: host,
)

implied_stages = {
  'sarapatel': 'STAGE_NONE',
  'sarapatel-tokens': 'STAGE_TOKENS',
  'sarapatel-parse': 'STAGE_PARSE_TREE',
  'sarapatel-ast': 'STAGE_AST',
  'sarapatel-symtab': 'STAGE_SYMTAB',
  'sarapatel-check': 'STAGE_CHECK',
  'sarapatel-codegen': 'STAGE_EMIT_C',
  'sarapatel-grade': 'STAGE_GRADE',
}
