sources += files(
  'advice/vocabulary.c',
  'front_end.c',
  'language_syntax.c',
  'mistakes/arrays.c',
  'mistakes/mistakes.c',
  'mistakes/sarapatel.c',
  'parser.c',
  'recovery/edits.c',
  'recovery/expected.c',
  'recovery/fix.c',
  'recovery/habits.c',
  'recovery/indentation.c',
  'recovery/pattern.c',
  'recovery/recovery.c',
  'recovery/safety.c',
  'recovery/search.c',
  'recovery/skip.c',
  'recovery/stream.c',
  'recovery/trial.c',
  'recovery/wording.c',
  'tables/automaton.c',
  'tables/driver.c',
)

# The directives that every grammar shares: -Dx=y is `%define x y`.
bison_options = [
  # A conflict, or a precedence that settles none, stops the build.
  '-Wall',
  '-Werror',
  # No globals.
  '-Dapi.pure=full',
  # A scanner returns bison's own symbol numbers, under names such as TOKEN_ID.
  '-Dapi.token.raw',
  '-Dapi.token.prefix={TOKEN_}',
  # $1 is a member of SemanticValue (lexer/token.h), and @1 is a Span.
  '-Dapi.value.type={SemanticValue}',
  '-Dapi.location.type={Span}',
  '--locations',
]

foreach name : language_names
  parser = custom_target(
    name + ' parser',
    input: name + '.y',
    output: [name + '.tab.c', name + '.tab.h', name + '.xml'],
    command: [
      bison,
      bison_options,
      '-Dapi.prefix={' + name + '_}',
      '--output=@OUTPUT0@',
      '--header=@OUTPUT1@',
      '--xml=@OUTPUT2@',
      '@INPUT@',
    ],
  )
  tables = custom_target(
    name + ' automaton',
    input: ['tables/write_automaton.py', parser[2], parser[1]],
    output: name + '.automaton.c',
    command: [python, '@INPUT@', '@OUTPUT@'],
  )
  sources += [parser[0], parser[1], tables, files('advice' / name + '.c')]
endforeach
