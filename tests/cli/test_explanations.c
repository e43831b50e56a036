// Each code's wrong example draws that code, and its right example draws nothing.
#include "languages/registry.h"
#include "sable/sable.h"
#include "semantic/check.h"
#include "support/source_bytes.h"

#include <string.h>

typedef struct {
    const char *id;
    const char *language;
    const char *wrong;
    const char *right;
} Examples;

static const Examples examples[] = {
#define CODE(name, id, text, ...) {id, __VA_ARGS__},
#include "support/codes.def"
#undef CODE
};

// A line of only "..." stands for very many more of the line above it.
static GString *written_out(const char *example) {
    GString *program = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(example, "\n", -1);
    for (char **line = lines; *line; line++) {
        const bool repeats = line > lines && g_str_equal(*line + strspn(*line, " "), "...");
        for (int i = 0; i < (repeats ? 10000 : 1); i++) {
            g_string_append(program, repeats ? line[-1] : *line);
            g_string_append(program, line[1] ? "\n" : "");
        }
    }
    return program;
}

// The codes, each once, with a space between two.
static char *codes_in(const Diagnostics *diagnostics) {
    GString *codes = g_string_new(NULL);
    const GArray *items = diagnostics->items;
    for (guint i = 0; i < items->len; i++) {
        const char *id = diagnostic_code_id(g_array_index(items, Diagnostic, i).code);
        if (!strstr(codes->str, id)) {
            g_string_append_printf(codes, "%s%s", i > 0 ? " " : "", id);
        }
    }
    return g_string_free(codes, FALSE);
}

static char *codes_drawn(const char *language, const char *example) {
    g_autoptr(Source) source =
        source_from_bytes("example", written_out(example), LOCALE_ENGLISH, NULL);
    if (g_str_equal(language, "sable")) {
        g_autoptr(Diagnostics) diagnostics = diagnostics_new(LOCALE_ENGLISH);
        sable_free(sable_build(source, diagnostics));
        return codes_in(diagnostics);
    }
    g_autoptr(Unit) unit = unit_new(language_named(language), source, LOCALE_ENGLISH);
    analyse_unit(unit, COMMENTS_AUTOMATIC, &(Analysis){0});
    return codes_in(unit->diagnostics);
}

static void test_examples(gconstpointer data) {
    const Examples *each = data;
    g_assert_true(language_named(each->language) || g_str_equal(each->language, "sable"));
    if (g_test_failed()) {
        return;
    }
    g_autofree char *by_wrong = codes_drawn(each->language, each->wrong);
    g_assert_cmpstr(by_wrong, ==, each->id);
    g_autofree char *by_right = codes_drawn(each->language, each->right);
    g_assert_cmpstr(by_right, ==, "");
}

// Two codes with one id would have one path, which GTest refuses.
int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(examples); i++) {
        g_autofree char *path = g_strconcat("/explanations/", examples[i].id, NULL);
        g_test_add_data_func(path, &examples[i], test_examples);
    }
    return g_test_run();
}
