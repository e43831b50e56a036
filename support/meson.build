# The command of a custom_target that turns its input files into a header of C strings.
embed = [python, files('embed.py'), '@OUTPUT@', '@INPUT@']

sources += files('arena.c', 'diagnostics.c', 'messages.c', 'names.c', 'source.c', 'spelling.c')
