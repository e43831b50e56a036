// FIRST sets. A terminal begins with itself. A rule `A → X Y Z` gives A all that begins X, all that
// begins Y if X can be empty, and so on; if all of them can be empty, so can A. Whenever a symbol
// gains something, the rules that use it are tried again, until no symbol gains.
#include "sable/parser/first.h"

#include "sable/parser/rule_index.h"

// True if the left side gained something.
static bool apply_rule(First *first, const GrammarRule *rule, uint32_t words) {
    First *left = &first[rule->left];
    bool has_grown = false;
    uint32_t tree_size = 1;
    for (uint16_t i = 0; i < rule->length; i++) {
        const First *part = &first[rule->right[i]];
        has_grown |= terminal_set_add_all(left->terminals, part->terminals, words);
        if (!part->is_nullable) {
            return has_grown;
        }
        tree_size += part->empty_tree_size;
    }
    if (left->is_nullable) {
        return has_grown;
    }
    left->is_nullable = true;
    left->empty_tree_size = (uint16_t)MIN(tree_size, UINT16_MAX);
    return true;
}

First *first_sets(Arena *arena, const Automaton *bnf) {
    const uint32_t words = terminal_set_words(bnf);
    First *first = ARENA_ARRAY(arena, First, bnf->symbol_count);
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        first[symbol].terminals = new_terminal_set(arena, bnf);
        if (is_terminal(bnf, symbol)) {
            terminal_set_add(first[symbol].terminals, symbol);
        }
    }
    const RuleNumbers *users = rules_by_right_side(arena, bnf);
    bool *is_queued = ARENA_ARRAY(arena, bool, bnf->rule_count);
    GQueue queue = G_QUEUE_INIT;
    for (RuleNumber rule = 0; rule < bnf->rule_count; rule++) {
        is_queued[rule] = true;
        g_queue_push_head(&queue, (gpointer)&bnf->rules[rule]);
    }
    for (const GrammarRule *rule; (rule = g_queue_pop_head(&queue));) {
        is_queued[rule - bnf->rules] = false;
        if (!apply_rule(first, rule, words)) {
            continue;
        }
        FOR_EACH (const RuleNumber, user, users[rule->left]) {
            if (!is_queued[*user]) {
                is_queued[*user] = true;
                g_queue_push_tail(&queue, (gpointer)&bnf->rules[*user]);
            }
        }
    }
    return first;
}
