sources += files(
  'conflicts.c',
  'item_graph.c',
  'item_pairs.c',
  'readings.c',
  'search.c',
  'shapes.c',
  'shortest_yields.c',
  'wording.c',
)
