sources += files(
  'character_sets.c',
  'hopcroft.c',
  'longest_match.c',
  'scanner.c',
  'shortest_texts.c',
  'subsets.c',
  'thompson.c',
  'warnings.c',
)
