// Large and hostile files: each ends, with a tree or with a clear error.
#include "grammar/parser.h"
#include "tests/grammar/fixture.h"

#define HEADING "procedimento: p() "

static char *repeated(const char *before, const char *piece, uint32_t count, const char *after) {
    GString *text = g_string_new(before);
    for (uint32_t i = 0; i < count; i++) {
        g_string_append(text, piece);
    }
    return g_string_free(g_string_append(text, after), FALSE);
}

static Fixture *parse(const char *before, const char *piece, uint32_t count, const char *after) {
    g_autofree char *text = repeated(before, piece, count, after);
    Fixture *unit = fixture_new("a.srptl", text);
    parse_unit(unit, COMMENTS_AUTOMATIC, NULL);
    return unit;
}

static void assert_accepted(Fixture *unit) {
    g_assert_cmpuint(unit->diagnostics->items->len, ==, 0);
    g_assert_nonnull(unit->program);
    fixture_free(unit);
}

static void assert_refused(Fixture *unit, uint32_t error_count, DiagnosticCode last) {
    g_assert_cmpuint(unit->diagnostics->error_count, ==, error_count);
    g_assert_cmpint(g_array_index(unit->diagnostics->items, Diagnostic, error_count - 1).code, ==,
                    last);
    g_assert_null(unit->program);
    fixture_free(unit);
}

static void test_height(void) {
    // The program, the routine, the assignment and the first term are the other levels.
    const uint32_t operators = MAX_TREE_HEIGHT - 4;
    assert_accepted(parse(HEADING "n << 1", "+1", operators, ";"));
    assert_refused(parse(HEADING "n << 1", "+1", operators + 1, ";"), 1, CODE_TOO_DEEP);
    // The tree's limit comes before the stack's.
    assert_accepted(parse(HEADING, "se (a) q(); senao ", MAX_TREE_HEIGHT - 3, "q();"));
}

static void test_depth(void) {
    const uint32_t most = MAX_PARSER_DEPTH - 20;
    g_autofree char *closers = repeated("1", ")", most, ";");
    assert_accepted(parse(HEADING "n << ", "(", most, closers));
    assert_refused(parse(HEADING "n << ", "(", MAX_PARSER_DEPTH, ""), 1, CODE_TOO_DEEP);
    assert_refused(parse(HEADING "n = ", "(", 2 * MAX_PARSER_DEPTH, ""), 3, CODE_TOO_DEEP);
}

static void test_long_tokens(void) {
    assert_accepted(parse(HEADING "q(); {", "........", 1 << 20, "}"));
    assert_accepted(parse(HEADING "q(); --", "........", 1 << 20, ""));
    assert_accepted(parse(HEADING "q('", "abc\\n", 100 << 10, "');"));
}

static void test_error_limit(void) {
    g_autoptr(Fixture) at_limit = parse(HEADING "comece\n", "q(1 +);\n", MAX_ERRORS, "termine");
    g_assert_cmpuint(at_limit->diagnostics->error_count, ==, MAX_ERRORS);
    g_assert_false(at_limit->diagnostics->has_dropped_errors);
    g_assert_nonnull(at_limit->program);

    Fixture *over = parse(HEADING "comece\n", "q(1 +);\n", 100000, "termine");
    g_assert_true(over->diagnostics->has_dropped_errors);
    assert_refused(over, MAX_ERRORS, CODE_UNEXPECTED_TOKEN);
}

static void test_nowhere_to_resume(void) {
    assert_refused(parse(HEADING, ": ", 100000, ""), 1, CODE_UNEXPECTED_TOKEN);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/height", test_height);
    g_test_add_func("/limits/depth", test_depth);
    g_test_add_func("/limits/long-tokens", test_long_tokens);
    g_test_add_func("/limits/errors", test_error_limit);
    g_test_add_func("/limits/nowhere-to-resume", test_nowhere_to_resume);
    return g_test_run();
}
