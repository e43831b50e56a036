#include "tests/grammar/fixture.h"

#include "languages/registry.h"

#include <string.h>

Fixture *fixture_new(const char *path, const char *text) {
    return unit_new(language_for_path(path), source_new(path, text, strlen(text)), LOCALE_ENGLISH);
}

void fixture_free(Fixture *fixture) {
    source_free(fixture->source);
    unit_free(fixture);
}

void add_test_for_each_language(const char *name, GTestDataFunc test) {
    for (const Language *const *language = languages; *language; language++) {
        g_autofree char *path = g_strdup_printf("/%s/%s", name, (*language)->name);
        g_test_add_data_func(path, *language, test);
    }
}

static gint compare_paths(gconstpointer first, gconstpointer second) {
    return strcmp(*(char *const *)first, *(char *const *)second);
}

GPtrArray *sample_paths(const Language *language) {
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *folder = g_build_filename("samples", language->name, NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_assert_nonnull(entries);
    for (const char *name; (name = g_dir_read_name(entries));) {
        const char *dot = strrchr(name, '.');
        if (dot && g_strv_contains(language->extensions, dot + 1)) {
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
        }
    }
    g_assert_cmpuint(paths->len, >, 0);
    g_ptr_array_sort(paths, compare_paths);
    return paths;
}

char *read_text(const char *path) {
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

struct Mutator {
    GRand *random;
    GPtrArray *kinds; // for each kind of token in the samples, a GPtrArray of their texts
};

static GArray *tokens_of(const char *path, const char *text) {
    g_autoptr(Fixture) unit = fixture_new(path, text);
    return scan_unit(unit, COMMENTS_AUTOMATIC);
}

Mutator *mutator_new(const Language *language, uint32_t seed) {
    Mutator *mutator = g_new(Mutator, 1);
    mutator->random = g_rand_new_with_seed(seed);
    mutator->kinds = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    GPtrArray **by_symbol = g_new0(GPtrArray *, language_automaton(language)->terminal_count);
    g_autoptr(GPtrArray) paths = sample_paths(language);
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *text = read_text(paths->pdata[i]);
        g_autoptr(GArray) tokens = tokens_of(paths->pdata[i], text);
        for (guint j = 0; j < tokens->len; j++) {
            const Token token = g_array_index(tokens, Token, j);
            if (!by_symbol[token.symbol]) {
                by_symbol[token.symbol] = g_ptr_array_new_with_free_func(g_free);
                g_ptr_array_add(mutator->kinds, by_symbol[token.symbol]);
            }
            g_ptr_array_add(by_symbol[token.symbol],
                            g_strndup(text + token.span.start, span_length(token.span)));
        }
    }
    g_free(by_symbol);
    return mutator;
}

void mutator_free(Mutator *mutator) {
    g_rand_free(mutator->random);
    g_ptr_array_unref(mutator->kinds);
    g_free(mutator);
}

static guint pick(Mutator *mutator, guint count) {
    return (guint)g_rand_int_range(mutator->random, 0, (gint32)count);
}

Mutant mutate(Mutator *mutator, const char *path, const char *text) {
    enum {
        DELETE,
        INSERT,
        REPLACE,
        CHANGE_COUNT
    };
    g_autoptr(GArray) tokens = tokens_of(path, text);
    const Span span = g_array_index(tokens, Token, pick(mutator, tokens->len)).span;
    const guint change = pick(mutator, CHANGE_COUNT);
    const GPtrArray *kind = mutator->kinds->pdata[pick(mutator, mutator->kinds->len)];
    const char *token = change == DELETE ? "" : kind->pdata[pick(mutator, kind->len)];
    const char *rest = text + (change == INSERT ? span.start : span.end);

    // Spaces keep the tokens apart, but leave the line's indentation as it was.
    const bool needs_space_before = span.start > 0 && !g_ascii_isspace(text[span.start - 1]);
    if (change == DELETE && !needs_space_before) {
        rest += *rest == ' ';
    }
    return (Mutant){g_strdup_printf("%.*s%s%s%s%s", (int)span.start, text,
                                    needs_space_before ? " " : "", token, *token ? " " : "", rest),
                    span.start};
}
