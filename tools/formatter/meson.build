sources += files('formatter.c', 'layouts.c', 'typist.c')
