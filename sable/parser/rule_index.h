// Finding the rules of a grammar by their symbols.
#pragma once

#include "grammar/tables/automaton.h"
#include "sable/list.h"

typedef LIST_OF(RuleNumber) RuleNumbers;

// For each symbol, the rules that have it on the left.
static inline RuleNumbers *rules_by_left_side(Arena *arena, const Automaton *bnf) {
    RuleNumbers *index = ARENA_ARRAY(arena, RuleNumbers, bnf->symbol_count);
    for (RuleNumber rule = 0; rule < bnf->rule_count; rule++) {
        APPEND(arena, index[bnf->rules[rule].left], rule);
    }
    return index;
}

// For each symbol, the rules that have it on the right. A rule is listed once for each use.
static inline RuleNumbers *rules_by_right_side(Arena *arena, const Automaton *bnf) {
    RuleNumbers *index = ARENA_ARRAY(arena, RuleNumbers, bnf->symbol_count);
    for (RuleNumber rule = 0; rule < bnf->rule_count; rule++) {
        for (uint16_t i = 0; i < bnf->rules[rule].length; i++) {
            APPEND(arena, index[bnf->rules[rule].right[i]], rule);
        }
    }
    return index;
}
