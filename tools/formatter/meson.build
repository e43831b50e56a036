sources += files('comments.c', 'formatter.c', 'layouts.c', 'typist.c')
