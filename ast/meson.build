sources += files('build.c', 'children.c', 'language.c', 'node.c', 'type.c', 'unit.c')
