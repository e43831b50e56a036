#include "support/names.h"

#include <glib.h>
#include <string.h>

enum {
    MANY = 5000 // enough for the table to grow several times
};

static void test_finding_what_was_interned(void) {
    Names *names = names_new();
    for (uint32_t i = 0; i < MANY; i++) {
        g_autofree char *text = g_strdup_printf("n%u", i);
        g_assert_null(names_find(names, text, strlen(text)));
        g_assert_cmpuint(names_intern(names, text, strlen(text))->id, ==, i);
    }
    for (uint32_t i = 0; i < MANY; i++) {
        g_autofree char *text = g_strdup_printf("n%u", i);
        const Name *name = names_find(names, text, strlen(text));
        g_assert_cmpstr(name->text, ==, text);
        g_assert_true(names_intern(names, text, strlen(text)) == name);
    }
    g_assert_cmpuint(names_count(names), ==, MANY);
    names_free(names);
}

static void test_only_the_given_length_counts(void) {
    Names *names = names_new();
    const Name *name = names_intern(names, "total = 1", strlen("total"));
    g_assert_cmpstr(name->text, ==, "total");
    g_assert_true(names_find(names, "totals", strlen("total")) == name);
    g_assert_null(names_find(names, "totals", strlen("totals")));
    g_assert_null(names_find(names, "total", strlen("tot")));
    names_free(names);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/names/finding-what-was-interned", test_finding_what_was_interned);
    g_test_add_func("/names/only-the-given-length-counts", test_only_the_given_length_counts);
    return g_test_run();
}
