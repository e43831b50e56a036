// A set of terminals, as a bit for each. All the sets of a grammar have the same number of words.
#pragma once

#include "grammar/tables/automaton.h"
#include "support/arena.h"

typedef uint64_t *TerminalSet;

static inline bool is_terminal(const Automaton *bnf, SymbolNumber symbol) {
    return symbol < bnf->terminal_count;
}

static inline uint32_t terminal_set_words(const Automaton *bnf) {
    return (bnf->terminal_count + 63U) / 64;
}

static inline TerminalSet new_terminal_set(Arena *arena, const Automaton *bnf) {
    return ARENA_ARRAY(arena, uint64_t, terminal_set_words(bnf));
}

static inline bool terminal_set_has(const uint64_t *set, SymbolNumber terminal) {
    return set[terminal / 64] >> (terminal % 64) & 1;
}

static inline void terminal_set_add(TerminalSet set, SymbolNumber terminal) {
    set[terminal / 64] |= (uint64_t)1 << (terminal % 64);
}

static inline uint32_t terminal_set_count(const uint64_t *set, uint32_t words) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < words; i++) {
        count += (uint32_t)__builtin_popcountll(set[i]);
    }
    return count;
}

// True if `set` grew.
static inline bool terminal_set_add_all(TerminalSet set, const uint64_t *other, uint32_t words) {
    uint64_t added = 0;
    for (uint32_t i = 0; i < words; i++) {
        added |= other[i] & ~set[i];
        set[i] |= other[i];
    }
    return added != 0;
}
