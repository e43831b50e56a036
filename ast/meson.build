sources += files('build.c', 'children.c', 'declarators.c', 'language.c', 'node.c', 'type.c', 'unit.c')
