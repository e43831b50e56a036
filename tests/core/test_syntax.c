// Our own languages as a Syntax, and the table-driven parser beside the ones that bison writes.
#include "grammar/language_syntax.h"
#include "grammar/tables/driver.h"
#include "languages/registry.h"

static GArray *new_steps(void) {
    return g_array_new(FALSE, FALSE, sizeof(ParseStep));
}

static void assert_driver_repeats(const Automaton *automaton, const GArray *steps) {
    g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        if (step->kind != STEP_REDUCE) {
            g_array_append_val(tokens, step->token);
        }
    }
    g_auto(LrDriver) driver = lr_open(automaton);
    g_autoptr(GArray) own = new_steps();
    g_assert_true(lr_parse(&driver, &g_array_index(tokens, Token, 0), own).is_accepted);
    g_assert_cmpuint(own->len, ==, steps->len);
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep expected = g_array_index(steps, ParseStep, i);
        const ParseStep found = g_array_index(own, ParseStep, i);
        g_assert_cmpint(found.kind, ==, expected.kind);
        g_assert_cmpuint(found.rule, ==, expected.rule);
        g_assert_cmpuint(found.target, ==, expected.target);
    }
}

// False if the file is no program of the language.
static bool try_sample(const Language *language, const char *path) {
    g_autofree char *text = NULL;
    if (source_type_of_name(path).language != language) {
        return false;
    }
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_autoptr(Source) source = source_new(path, text, strlen(text));
    g_autofree Syntax *syntax = language_syntax_new(language, COMMENTS_AUTOMATIC);
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(LOCALE_ENGLISH);
    g_autoptr(GArray) steps = new_steps();
    g_assert_true(syntax->parse(syntax, source, diagnostics, steps));
    g_assert_cmpuint(diagnostics->error_count, ==, 0);
    assert_driver_repeats(syntax->automaton, steps);
    return true;
}

static void test_the_driver_takes_the_steps_of_bison(void) {
    for (const Language *const *language = languages; *language; language++) {
        g_autofree char *folder = g_build_filename("samples", (*language)->name, NULL);
        g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
        guint count = 0;
        for (const char *name = NULL; (name = g_dir_read_name(files));) {
            g_autofree char *path = g_build_filename(folder, name, NULL);
            count += try_sample(*language, path);
        }
        g_assert_cmpuint(count, >, 0);
    }
}

static void test_errors_reach_the_caller(void) {
    const char text[] = ">> procedimento: principal() imprima(1;";
    g_autoptr(Source) source = source_new("a.srptl", text, strlen(text));
    g_autofree Syntax *syntax = language_syntax_new(&sarapatel_language, COMMENTS_AUTOMATIC);
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(LOCALE_ENGLISH);
    syntax->parse(syntax, source, diagnostics, NULL);
    g_assert_cmpuint(diagnostics->error_count, ==, 1);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/syntax/driver", test_the_driver_takes_the_steps_of_bison);
    g_test_add_func("/syntax/errors", test_errors_reach_the_caller);
    return g_test_run();
}
