#include "cli/help.h"

#include "cli/option_table.h"
#include "languages/registry.h"
#include "support/failure.h"
#include "views/writing/writer.h"

enum {
    OPTION_WIDTH = 29,
    PAGE_WIDTH = 80,
};

// Breaks lines at spaces.
static void write_paragraph(Writer *writer, const char *text) {
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    glong column = 0;
    for (char **word = words; *word; word++) {
        const glong width = g_utf8_strlen(*word, -1);
        if (word != words) {
            const bool fits = column + 1 + width <= PAGE_WIDTH;
            write_char(writer, fits ? ' ' : '\n');
            column = fits ? column + 1 : 0;
        }
        write_text(writer, *word);
        column += width;
    }
    write_char(writer, '\n');
}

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

typedef struct {
    const char *id;
    const char *text;
    const char *language;
    const char *wrong;
    const char *right;
} Explanation;

static const Explanation explanations[] = {
#define CODE(name, ...) {__VA_ARGS__},
#include "support/codes.def"
#undef CODE
};

static void write_example(Writer *writer, const char *program) {
    g_autofree char *text = g_strchomp(g_strdup(program));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    write_char(writer, '\n');
    for (char **line = lines; *line; line++) {
        write_format(writer, "%s%s\n", **line ? "    " : "", *line);
    }
}

static void write_explanation(Writer *writer, const Explanation *explanation, Locale locale) {
    g_autofree char *text =
        g_strconcat(explanation->id, ": ", translate(locale, explanation->text), NULL);
    write_paragraph(writer, text);
    write_char(writer, '\n');
    const Language *language = language_named(explanation->language); // NULL for a grammar
    write_format(writer, translate(locale, "Wrong, in %s:"),
                 language ? language->title : "SableCC");
    write_char(writer, '\n');
    write_example(writer, explanation->wrong);
    write_format(writer, "\n%s\n", translate(locale, "Right:"));
    write_example(writer, explanation->right);
}

bool show_explanation(Sink *sink, const char *id, Locale locale, GError **error) {
    g_auto(Writer) writer = writer_open(sink);
    bool has_shown = false;
    for (size_t i = 0; i < G_N_ELEMENTS(explanations); i++) {
        if (g_str_equal(id, "all") || g_ascii_strcasecmp(id, explanations[i].id) == 0) {
            write_text(&writer, has_shown ? "\n" : "");
            write_explanation(&writer, &explanations[i], locale);
            has_shown = true;
        }
    }
    return has_shown ||
           fail(error, locale, "there is no code '%s'; '--explain=all' shows them all", id);
}
