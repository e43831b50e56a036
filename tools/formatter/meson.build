sources += files('formatter.c', 'layouts.c', 'printer.c')
