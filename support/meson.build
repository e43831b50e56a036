sources += files('arena.c', 'diagnostics.c', 'messages.c', 'names.c', 'source.c')
