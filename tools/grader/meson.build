sources += custom_target(input: 'Probe.java', output: 'probe.h', command: embed)
sources += files(
  'answers.c',
  'build_faults.c',
  'csv.c',
  'diagnosis.c',
  'grader.c',
  'grouping.c',
  'handout.c',
  'losses.c',
  'programs.c',
  'report.c',
  'suite.c',
  'tokens.c',
  'trial.c',
  'verdicts.c',
)
