// The tables of advice name real symbols.
#include "grammar/recovery/repair.h"
#include "grammar/recovery/synonyms.h"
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
        g_assert_true((habit->read_as != NULL) ==
                      (habit->treatment == FIX || habit->treatment == GUESS));
        g_auto(GStrv) words = g_strsplit(habit->read_as ? habit->read_as : "", " ", -1);
        g_assert_cmpuint(g_strv_length(words) + strlen("()"), <=, MAX_PIECES);
        for (GStrv word = words; *word; word++) {
            const bool is_token = !strpbrk(*word, "$`\n{0123456789") && !g_str_equal(*word, "GETS");
            g_assert_true(!is_token || native_terminal(front_end->lexicon, *word));
        }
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
