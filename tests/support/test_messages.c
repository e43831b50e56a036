#include "support/failure.h"

#include <errno.h>

static void test_translation(void) {
    g_assert_cmpstr(translate(LOCALE_ENGLISH, "warning"), ==, "warning");
    g_assert_cmpstr(translate(LOCALE_PORTUGUESE, "warning"), ==, "aviso");
    g_assert_cmpstr(translate(LOCALE_PORTUGUESE, "error"), ==, "erro");
    g_assert_cmpstr(translate(LOCALE_PORTUGUESE, "note"), ==, "nota");
}

static void test_text_that_the_catalogue_lacks(void) {
    g_assert_cmpstr(translate(LOCALE_PORTUGUESE, ""), ==, "");
    g_assert_cmpstr(translate(LOCALE_PORTUGUESE, "~ sorts last"), ==, "~ sorts last");
}

static void test_system_reasons(void) {
    g_assert_cmpstr(system_reason(LOCALE_ENGLISH, EISDIR), ==, "it is a folder");
    g_assert_cmpstr(system_reason(LOCALE_PORTUGUESE, EISDIR), !=, "it is a folder");
    g_assert_cmpstr(system_reason(LOCALE_ENGLISH, EDOM), ==, g_strerror(EDOM));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/messages/translation", test_translation);
    g_test_add_func("/messages/missing", test_text_that_the_catalogue_lacks);
    g_test_add_func("/messages/system-reasons", test_system_reasons);
    return g_test_run();
}
