# Each after those that it includes.
runtime = files(
  'runtime/base.h',
  'runtime/integers.h',
  'runtime/text.h',
  'runtime/real_text.h',
  'runtime/reals.h',
  'runtime/powers.h',
  'runtime/heap_strings.h',
  'runtime/arrays.h',
  'runtime/output.h',
  'runtime/parse.h',
  'runtime/input.h',
  'runtime/patterns.h',
  'runtime/stack.h',
)

sources += custom_target(
  input: runtime,
  output: 'runtime_parts.h',
  command: [python, files('split_runtime.py'), '@OUTPUT@', '@INPUT@'],
)
sources += custom_target(input: 'reserved_names.txt', output: 'reserved_names.h', command: embed)
sources += files(
  'arithmetic.c',
  'arrays.c',
  'assignments.c',
  'blocks.c',
  'calls.c',
  'declarations.c',
  'effects.c',
  'emit.c',
  'expressions.c',
  'identifiers.c',
  'input.c',
  'lines.c',
  'literals.c',
  'loops.c',
  'ownership.c',
  'places.c',
  'range.c',
  'returns.c',
  'routines.c',
  'runtime.c',
  'statements.c',
  'text.c',
  'types.c',
  'values.c',
)
