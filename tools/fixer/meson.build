sources += files('fixer.c')
