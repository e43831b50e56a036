// The tables of advice name real symbols, and the fixes that come with errors are right.
#include "grammar/advice/advice.h"
#include "tests/grammar/fixture.h"

#include <string.h>

static bool has_symbol(const Automaton *automaton, const char *name) {
    for (SymbolNumber symbol = 0; symbol < automaton->symbol_count; symbol++) {
        if (strcmp(automaton->symbols[symbol].name, name) == 0) {
            return true;
        }
    }
    return false;
}

static void check_spellings(const Lexicon *lexicon, const char *spellings) {
    g_auto(GStrv) each = g_strsplit(spellings, " ", -1);
    for (GStrv spelling = each; *spelling; spelling++) {
        g_assert_cmpstr(lexicon->terminals[terminal_spelled(lexicon, *spelling)].spelling, ==,
                        *spelling);
    }
}

static void test_tables(gconstpointer data) {
    const FrontEnd *front_end = ((const Language *)data)->front_end;
    const Advice *advice = front_end->advice;
    check_spellings(front_end->lexicon, advice->block_opener);
    check_spellings(front_end->lexicon, advice->block_closer);
    for (const Phrase *phrase = advice->phrases; phrase->nonterminal; phrase++) {
        g_assert_true(has_symbol(front_end->automaton, phrase->nonterminal));
    }
    for (const Habit *habit = advice->habits; habit->written; habit++) {
        if (habit->read_as && strcmp(habit->read_as, NO_READING) != 0) {
            check_spellings(front_end->lexicon, habit->read_as);
        }
        if (habit->inside) {
            check_spellings(front_end->lexicon, habit->inside);
        }
    }
}

// `fixed` is NULL where the error must come with no fix.
static void check_fix(const char *command, const char *fixed) {
    static const char heading[] = "procedimento: p() ";
    g_autoptr(GString) text = g_string_append(g_string_new(heading), command);
    g_autoptr(Fixture) unit = fixture_new("a.srptl", text->str);
    parse_unit(unit, COMMENTS_AUTOMATIC, NULL);
    g_assert_cmpuint(unit->diagnostics->items->len, ==, 1);
    const Diagnostic *error = &g_array_index(unit->diagnostics->items, Diagnostic, 0);
    g_autoptr(GString) result = g_string_new(NULL);
    append_edited(result, text->str, (Span){(uint32_t)strlen(heading), (uint32_t)text->len},
                  error->edits);
    g_assert_cmpstr(error->edits->len > 0 ? result->str : NULL, ==, fixed);
}

static void test_certain_fixes(void) {
    check_fix("q(1)\n", "q(1);\n");
    check_fix("q(1;", "q(1);");
    check_fix("n = 1;", "n << 1;");
    check_fix("q(a&&b);", "q(a e b);");
    check_fix("q(!a);", "q(nao a);");
    check_fix("q(a == b);", "q(a = b);");
    check_fix("q(a, b);", "q(a| b);");
    check_fix("Se (a) q();", "se (a) q();");
    check_fix("q(não a);", "q(nao a);");
    check_fix("q(Média);", "q(Media);");
    check_fix("q(7.25);", "q(7,25);");
    check_fix("q(.5);", "q(0,5);");
    check_fix("q(\"oi\");", "q('oi');");
    check_fix("q(“oi”);", "q('oi');");
    check_fix("q('d'água');", "q('d\\'água');");
    check_fix("q(); // um", "q(); -- um");
    check_fix("q(\u200E);", "q();");
    check_fix("comece var: real v[2][n]; termine", "comece var: real[2][n] v; termine");
}

static void test_no_fix_for_a_guess(void) {
    check_fix("q(a < b);", NULL);
    check_fix("q(a != b);", NULL);
    check_fix("q(3 4);", NULL);
    check_fix("n << (1 + 2 * 3;", NULL);
    check_fix("q(\"d'água\");", NULL);
    check_fix("q(); /* um */", NULL);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_test_for_each_language("tables", test_tables);
    g_test_add_func("/fixes/certain", test_certain_fixes);
    g_test_add_func("/fixes/guesses", test_no_fix_for_a_guess);
    return g_test_run();
}
