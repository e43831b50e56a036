sources += files('history.c')
