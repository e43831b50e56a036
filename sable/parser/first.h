// Which terminals can begin each symbol, and which symbols can derive the empty text.
#pragma once

#include "sable/parser/terminal_set.h"

typedef struct {
    TerminalSet terminals;
    bool is_nullable;
    uint16_t empty_tree_size; // the nodes in a tree of the empty text, up to UINT16_MAX
} First;

// By symbol. Of `bnf`, only the symbols and the rules are read.
First *first_sets(Arena *arena, const Automaton *bnf);

// Whether all the symbols of `rule`, from the one at `start`, can be empty.
static inline bool is_nullable_from(const First *first, const GrammarRule *rule, uint32_t start) {
    while (start < rule->length && first[rule->right[start]].is_nullable) {
        start++;
    }
    return start == rule->length;
}

// The same, and adds to `set` the terminals that can begin those symbols.
static inline bool add_first(TerminalSet set, const First *first, const GrammarRule *rule,
                             uint32_t start, uint32_t words) {
    for (uint32_t i = start; i < rule->length; i++) {
        terminal_set_add_all(set, first[rule->right[i]].terminals, words);
        if (!first[rule->right[i]].is_nullable) {
            return false;
        }
    }
    return true;
}
