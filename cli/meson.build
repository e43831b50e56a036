sources += files(
  'arguments.c',
  'c_compiler.c',
  'cache.c',
  'command.c',
  'destination.c',
  'help.c',
  'memory.c',
  'option_table.c',
  'options.c',
  'pipeline.c',
  'program.c',
  'signals.c',
  'stages.c',
  'usage.c',
)

mains = {'sarapatel': files('main/sarapatel.c')}
foreach stage : ['tokens', 'parse', 'ast', 'symtab', 'check', 'codegen']
  mains += {'sarapatel-' + stage: files('main' / stage + '.c')}
endforeach
