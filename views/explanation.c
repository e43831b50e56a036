// --explain
#include "views/explanation.h"

#include "languages/registry.h"
#include "support/failure.h"
#include "views/writing/writer.h"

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

const char *explanation_of(DiagnosticCode code, Locale locale) {
    return translate(locale, explanations[code].text);
}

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
