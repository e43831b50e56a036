sources += custom_target(input: 'sarapatel.sable', output: 'sarapatel_sable.h', command: embed)
sources += files(
  'acceptances.c',
  'csv.c',
  'grader.c',
  'grouping.c',
  'handout.c',
  'key.c',
  'loading.c',
  'programs.c',
  'reading.c',
  'reference.c',
  'refusals.c',
  'report.c',
  'scanner_faults.c',
  'suite.c',
  'tree_faults.c',
  'words.c',
)
