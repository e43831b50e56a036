// Prints the LALR(1) automaton of plain rules, for test_against_bison.py.
//
// Usage: print_lalr TERMINAL_COUNT SYMBOL_COUNT 'LEFT RIGHT...'...
// Symbols are numbers. Each line of the output is one fact about one state.
#include "sable/parser/lalr.h"

#include <stdio.h>

static uint16_t number(const char *text) {
    return (uint16_t)g_ascii_strtoull(text, NULL, 10);
}

static GrammarRule read_rule(Arena *arena, const char *text) {
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    const uint16_t length = (uint16_t)(g_strv_length(words) - 1);
    SymbolNumber *right = ARENA_ARRAY(arena, SymbolNumber, length);
    for (uint16_t i = 0; i < length; i++) {
        right[i] = number(words[i + 1]);
    }
    return (GrammarRule){.left = number(words[0]), .right = right, .length = length};
}

static void print_state(const Automaton *bnf, const ItemSet *state) {
    FOR_EACH (const Item, item, state->kernel) {
        printf("%d has %d %d\n", state->number, item->rule, item->dot);
    }
    FOR_EACH (const Transition, transition, state->transitions) {
        printf("%d goes %d %d\n", state->number, transition->symbol, transition->target);
    }
    FOR_EACH (const Reduction, reduction, state->reductions) {
        for (SymbolNumber terminal = 0; terminal < bnf->terminal_count; terminal++) {
            if (terminal_set_has(reduction->lookaheads, terminal)) {
                printf("%d reduces %d %d\n", state->number, terminal, reduction->rule);
            }
        }
    }
}

int main(int argc, char **argv) {
    Arena arena = {0};
    LIST_OF(GrammarRule) rules = {0};
    for (int i = 3; i < argc; i++) {
        APPEND(&arena, rules, read_rule(&arena, argv[i]));
    }
    const Automaton bnf = {
        .terminal_count = number(argv[1]),
        .symbol_count = number(argv[2]),
        .rules = rules.items,
        .rule_count = (uint16_t)rules.count,
    };
    g_autoptr(Collection) collection = lr0_collection(&bnf);
    add_lookaheads(collection);
    for (uint32_t i = 0; i < collection->states.count; i++) {
        print_state(&bnf, collection->states.items[i]);
    }
    arena_clear(&arena);
    return 0;
}
