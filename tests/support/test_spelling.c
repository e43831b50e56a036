#include "support/spelling.h"

#include <glib.h>
#include <string.h>

static void test_misses(void) {
    static const struct {
        const char *written;
        const char *known;
        Miss miss;
    } cases[] = {
        {"Função", "funcao", MISS_CASE_OR_ACCENT}, {"totl", "total", MISS_ONE_SLIP},
        {"totall", "total", MISS_ONE_SLIP},        {"tetal", "total", MISS_ONE_SLIP},
        {"ttoal", "total", MISS_ONE_SLIP},         {"prosedimeto", "procedimento", MISS_TWO_SLIPS},
        {"tetel", "total", MISS_UNRELATED},        {"x", "y", MISS_UNRELATED},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *plain = plain_spelling(cases[i].written, strlen(cases[i].written));
        g_assert_cmpint(spelling_miss(plain, cases[i].known), ==, cases[i].miss);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spelling/misses", test_misses);
    return g_test_run();
}
