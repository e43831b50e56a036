// A nonterminal is barren if it cannot be empty and no terminal can begin it, as `list` is in
// `list = list item`. No terminal can follow what stands before it, so some items are left with no
// look-ahead, and SableCC gives those no action. To stop where it stops, we find the actions of
// such a grammar again, with the textbook's closure of LR(1) items.
#include "sable/parser/barren.h"

typedef struct {
    Collection *collection;
    const First *first;
    uint32_t words;
    // For the state at hand:
    uint64_t *follows; // a set for each nonterminal: the look-aheads of its items in the closure
    TerminalSet shifted;
} Closure;

static TerminalSet follow_of(const Closure *closure, SymbolNumber nonterminal) {
    return closure->follows + (size_t)nonterminal * closure->words;
}

// `lookaheads` is not empty.
static void add_item(Closure *closure, const GrammarRule *rule, uint32_t dot,
                     const uint64_t *lookaheads) {
    const Automaton *bnf = closure->collection->bnf;
    if (dot == rule->length) {
        return;
    }
    const SymbolNumber next = rule->right[dot];
    if (is_terminal(bnf, next)) {
        terminal_set_add(closure->shifted, next);
        return;
    }
    TerminalSet follow = follow_of(closure, next);
    const uint32_t count = terminal_set_count(follow, closure->words);
    if (add_first(follow, closure->first, rule, dot + 1, closure->words)) {
        terminal_set_add_all(follow, lookaheads, closure->words);
    }
    if (terminal_set_count(follow, closure->words) > count) {
        FOR_EACH (const RuleNumber, inner, closure->collection->rules_of[next]) {
            add_item(closure, &bnf->rules[*inner], 0, follow);
        }
    }
}

static void find_actions_again(Closure *closure, ItemSet *state) {
    const Automaton *bnf = closure->collection->bnf;
    for (uint32_t i = 0; i < state->kernel.count; i++) {
        const Item item = state->kernel.items[i];
        if (item.rule == 0 || terminal_set_count(state->lookaheads[i], closure->words) > 0) {
            add_item(closure, &bnf->rules[item.rule], item.dot, state->lookaheads[i]);
        }
    }
    const size_t set_size = closure->words * sizeof(uint64_t);
    FOR_EACH (const Reduction, reduction, state->reductions) {
        const GrammarRule *rule = &bnf->rules[reduction->rule];
        if (rule->length == 0) {
            memcpy(reduction->lookaheads, follow_of(closure, rule->left), set_size);
        }
    }
    uint32_t kept = 0;
    FOR_EACH (const Transition, transition, state->transitions) {
        const SymbolNumber symbol = transition->symbol;
        memset(follow_of(closure, symbol), 0, set_size);
        if (!is_terminal(bnf, symbol) || terminal_set_has(closure->shifted, symbol)) {
            state->transitions.items[kept++] = *transition;
        }
    }
    state->transitions.count = kept;
    memset(closure->shifted, 0, set_size);
}

void drop_barren_actions(Collection *collection, const First *first) {
    const Automaton *bnf = collection->bnf;
    const uint32_t words = terminal_set_words(bnf);
    bool has_barren = false;
    for (const GrammarRule *rule = bnf->rules; rule < bnf->rules + bnf->rule_count; rule++) {
        const First left = first[rule->left];
        has_barren |= !left.is_nullable && terminal_set_count(left.terminals, words) == 0;
    }
    Closure closure = {
        .collection = collection,
        .first = first,
        .words = words,
        .follows = ARENA_ARRAY(&collection->arena, uint64_t, (size_t)bnf->symbol_count * words),
        .shifted = new_terminal_set(&collection->arena, bnf),
    };
    for (uint32_t i = 0; has_barren && i < collection->states.count; i++) {
        find_actions_again(&closure, collection->states.items[i]);
    }
}
