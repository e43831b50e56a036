// A nonterminal is barren if it cannot be empty and no terminal can begin it, as `list` is in
// `list = list item`. Nothing can follow what stands before it, so some items have no look-ahead.
// Such a grammar is a mistake, but SableCC builds it, and two of its habits then change the verdict
// or the token at which a program stops. No other grammar needs this file.
#include "sable/parser/barren.h"

// The closure of LR(1) items. `follows` has, by nonterminal, the look-aheads of its items.
static void close_over(const Collection *collection, const First *first, TerminalSet *follows,
                       Item item, const uint64_t *lookaheads) {
    const uint32_t words = terminal_set_words(collection->bnf);
    const GrammarRule *rule = &collection->bnf->rules[item.rule];
    if (item.dot == rule->length) {
        return;
    }
    TerminalSet follow = follows[rule->right[item.dot]];
    const uint32_t count = terminal_set_count(follow, words);
    if (add_first(follow, first, rule, item.dot + 1U, words)) {
        terminal_set_add_all(follow, lookaheads, words);
    }
    if (terminal_set_count(follow, words) > count) {
        FOR_EACH (const RuleNumber, inner, collection->rules_of[rule->right[item.dot]]) {
            close_over(collection, first, follows, (Item){*inner, 0}, follow);
        }
    }
}

// Empty rules get look-aheads only through kernel items that have some. Where a rule can end, we
// leave them all: the conflict that would be hidden there could let the parser reduce for ever.
static void narrow_empty_rules(const Collection *collection, const First *first,
                               TerminalSet *follows, const ItemSet *state) {
    const Automaton *bnf = collection->bnf;
    const uint32_t words = terminal_set_words(bnf);
    FOR_EACH (const Transition, transition, state->transitions) {
        memset(follows[transition->symbol], 0, words * sizeof(uint64_t));
    }
    for (uint32_t i = 0; i < state->kernel.count; i++) {
        const Item item = state->kernel.items[i];
        if (item.rule == 0 || terminal_set_count(state->lookaheads[i], words) > 0) {
            if (is_nullable_from(first, &bnf->rules[item.rule], item.dot)) {
                return;
            }
            close_over(collection, first, follows, item, state->lookaheads[i]);
        }
    }
    FOR_EACH (const Reduction, reduction, state->reductions) {
        const GrammarRule *rule = &bnf->rules[reduction->rule];
        if (rule->length == 0) {
            memcpy(reduction->lookaheads, follows[rule->left], words * sizeof(uint64_t));
        }
    }
}

// The reduction with the most look-aheads is also taken on every terminal that has no action.
static void add_default_reduction(Collection *collection, const ItemSet *state) {
    const uint32_t words = terminal_set_words(collection->bnf);
    TerminalSet taken = new_terminal_set(&collection->arena, collection->bnf);
    TerminalSet chosen = NULL;
    uint32_t most = 0;
    FOR_EACH (const Reduction, reduction, state->reductions) {
        terminal_set_add_all(taken, reduction->lookaheads, words);
        if (terminal_set_count(reduction->lookaheads, words) > most) {
            chosen = reduction->lookaheads;
            most = terminal_set_count(chosen, words);
        }
    }
    for (SymbolNumber symbol = 0; chosen && is_terminal(collection->bnf, symbol); symbol++) {
        const bool is_real = symbol == SYMBOL_END_OF_FILE || symbol >= FIRST_OWN_SYMBOL;
        if (is_real && !terminal_set_has(taken, symbol) && !transition_on(state, symbol)) {
            terminal_set_add(chosen, symbol);
        }
    }
}

void adjust_for_barren_nonterminals(Collection *collection, const First *first) {
    const Automaton *bnf = collection->bnf;
    TerminalSet *follows = ARENA_ARRAY(&collection->arena, TerminalSet, bnf->symbol_count);
    bool has_barren = false;
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        follows[symbol] = new_terminal_set(&collection->arena, bnf);
        has_barren |= collection->rules_of[symbol].count > 0 && !first[symbol].is_nullable &&
                      terminal_set_count(first[symbol].terminals, terminal_set_words(bnf)) == 0;
    }
    for (uint32_t i = 0; has_barren && i < collection->states.count; i++) {
        narrow_empty_rules(collection, first, follows, collection->states.items[i]);
        add_default_reduction(collection, collection->states.items[i]);
    }
}
