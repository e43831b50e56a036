#include "cli/help.h"

#include "cli/option_table.h"
#include "languages/registry.h"
#include "views/writing/writer.h"

enum {
    OPTION_WIDTH = 29
};

static void write_row(Writer *writer, const char *term, const char *meaning) {
    const int padding = OPTION_WIDTH - (int)g_utf8_strlen(term, -1);
    write_format(writer, "  %s%*s%s\n", term, padding, "", meaning);
}

static void write_option(Writer *writer, const OptionSpec *spec, Locale locale) {
    if (spec->heading) {
        write_format(writer, "\n%s\n", translate(locale, spec->heading));
    }
    g_autoptr(GString) term = g_string_new(NULL);
    if (spec->letter) {
        g_string_append_printf(term, "-%c, ", spec->letter);
    }
    g_string_append_printf(term, "--%s", spec->name);
    if (spec->value) {
        g_string_append_printf(term, "=%s", translate(locale, spec->value));
    }
    write_row(writer, term->str, translate(locale, spec->help));
}

void show_help(Sink *sink, Locale locale) {
    g_auto(Writer) writer = writer_open(sink);
    write_paragraph(&writer, translate(locale, "Usage: sarapatel [STAGE] [OPTION...] FILE... "
                                               "[-- PROGRAM-ARGUMENT...]"));
    write_paragraph(&writer, translate(locale, "Compiles a program into an executable, or shows "
                                               "the stages that are asked for. A FILE of '-' is "
                                               "standard input."));
    for (Option option = 0; option < OPTION_COUNT; option++) {
        write_option(&writer, &option_table[option], locale);
    }
    write_format(&writer, "\n%s\n", translate(locale, "Languages and their extensions:"));
    for (const Language *const *language = languages; *language; language++) {
        g_autofree char *others = g_strjoinv(" .", (char **)(*language)->extensions);
        g_autofree char *extensions = g_strconcat(".", others, NULL);
        write_row(&writer, (*language)->name, extensions);
    }
    write_row(&writer, translate(locale, "FILE.sable"),
              translate(locale, "the language of that SableCC grammar"));
    write_char(&writer, '\n');
    write_paragraph(&writer, translate(locale, "Exit status: 0 on success; 1 if the source has "
                                               "errors; 2 for wrong usage, or trouble with a file "
                                               "or the C compiler. With '--run' it is the "
                                               "program's own, and 70 after a runtime error."));
}
