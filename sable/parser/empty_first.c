// A nonterminal has an empty FIRST set if it cannot be empty and no terminal can begin it, as in
// `list = list item`. No terminal can follow the symbol before it, so some items have no
// look-ahead. Such a grammar is a mistake, but SableCC builds it. This file adjusts the look-aheads
// in two ways, so that we accept the same grammars and stop at the same token. Other grammars do
// not need it.
#include "sable/parser/empty_first.h"

#include "sable/parser/limits.h"

// The closure of the LR(1) items of one state, computed with a work list.
typedef struct {
    Collection *collection;
    const First *first;
    TerminalSet *follows; // by nonterminal: the look-aheads of the items that begin its rules
    GQueue grown;         // the nonterminals that have new look-aheads to pass on
} Closure;

// For the item `A → α • B γ`, gives B the FIRST set of γ, and `lookaheads` too if γ can be empty.
static void add_item(Closure *closure, Item item, const uint64_t *lookaheads) {
    const uint32_t words = terminal_set_words(closure->collection->bnf);
    const GrammarRule *rule = &closure->collection->bnf->rules[item.rule];
    if (item.dot == rule->length) {
        return;
    }
    TerminalSet follow = closure->follows[rule->right[item.dot]];
    const uint32_t count = terminal_set_count(follow, words);
    if (add_first(follow, closure->first, rule, item.dot + 1U, words)) {
        terminal_set_add_all(follow, lookaheads, words);
    }
    if (terminal_set_count(follow, words) > count) {
        g_queue_push_tail(&closure->grown, GUINT_TO_POINTER(rule->right[item.dot]));
    }
}

static void complete_closure(Closure *closure) {
    Collection *collection = closure->collection;
    while (closure->grown.length > 0 && collection->size <= MAX_COLLECTION_SIZE) {
        const guint symbol = GPOINTER_TO_UINT(g_queue_pop_head(&closure->grown));
        collection->size += collection->rules_of[symbol].count;
        FOR_EACH (const RuleNumber, rule, collection->rules_of[symbol]) {
            add_item(closure, (Item){*rule, 0}, closure->follows[symbol]);
        }
    }
    g_queue_clear(&closure->grown);
}

// An empty rule gets its look-aheads only from the kernel items that have some. But if the rest of
// such an item can be empty, nothing is removed: that could hide a conflict, and make the parser
// reduce for ever.
static void narrow_empty_rules(Closure *closure, const ItemSet *state) {
    const Automaton *bnf = closure->collection->bnf;
    const uint32_t words = terminal_set_words(bnf);
    FOR_EACH (const Transition, transition, state->transitions) {
        memset(closure->follows[transition->symbol], 0, words * sizeof(uint64_t));
    }
    for (uint32_t i = 0; i < state->kernel.count; i++) {
        const Item item = state->kernel.items[i];
        if (item.rule == 0 || terminal_set_count(state->lookaheads[i], words) > 0) {
            if (is_nullable_from(closure->first, &bnf->rules[item.rule], item.dot)) {
                g_queue_clear(&closure->grown);
                return;
            }
            add_item(closure, item, state->lookaheads[i]);
        }
    }
    complete_closure(closure);
    FOR_EACH (const Reduction, reduction, state->reductions) {
        const GrammarRule *rule = &bnf->rules[reduction->rule];
        if (rule->length == 0) {
            memcpy(reduction->lookaheads, closure->follows[rule->left], words * sizeof(uint64_t));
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

void adjust_for_empty_first_sets(Collection *collection, const First *first) {
    const Automaton *bnf = collection->bnf;
    TerminalSet *follows = ARENA_ARRAY(&collection->arena, TerminalSet, bnf->symbol_count);
    bool has_empty_set = false;
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        follows[symbol] = new_terminal_set(&collection->arena, bnf);
        has_empty_set |= collection->rules_of[symbol].count > 0 && !first[symbol].is_nullable &&
                         terminal_set_count(first[symbol].terminals, terminal_set_words(bnf)) == 0;
    }
    Closure closure = {collection, first, follows, G_QUEUE_INIT};
    for (uint32_t i = 0; has_empty_set && i < collection->states.count; i++) {
        narrow_empty_rules(&closure, collection->states.items[i]);
        add_default_reduction(collection, collection->states.items[i]);
    }
}
