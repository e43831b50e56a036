// The tables of advice name real symbols.
#include "grammar/advice/vocabulary.h"
#include "grammar/recovery/repair.h"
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

static void check_reading(const Lexicon *lexicon, const Habit *habit) {
    g_auto(GStrv) words = g_strsplit(habit->read_as, " ", -1);
    g_assert_cmpuint(g_strv_length(words) + strlen("()"), <=, MAX_PIECES);
    for (GStrv word = words; *word; word++) {
        if (g_ascii_isalpha(**word) && !native_terminal(lexicon, *word)) {
            g_assert_cmpuint(strlen(*word), <, sizeof((Piece){0}).text);
        }
    }
}

static void test_tables(gconstpointer data) {
    const FrontEnd *front_end = ((const Language *)data)->front_end;
    const Advice *advice = front_end->advice;
    check_spellings(front_end->lexicon, advice->block_opener);
    check_spellings(front_end->lexicon, advice->block_closer);
    for (const NonterminalName *name = advice->nonterminals; name->nonterminal; name++) {
        g_assert_true(has_symbol(front_end->automaton, name->nonterminal));
    }
    for (const char *const *user = advice->name_users; *user; user++) {
        g_assert_true(has_symbol(front_end->automaton, *user));
    }
    g_assert_true(advice->comma_message || terminal_spelled(front_end->lexicon, ","));
    for (const Habit *habit = advice->habits; habit->written; habit++) {
        if (habit->read_as) {
            check_reading(front_end->lexicon, habit);
        }
        // The message that stands for NULL quotes one token.
        g_assert_true(habit->message || (habit->read_as && !strpbrk(habit->read_as, " $")));
        if (habit->inside) {
            check_spellings(front_end->lexicon, habit->inside);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_test_for_each_language("tables", test_tables);
    return g_test_run();
}
