#include "views/parsing/first_follow.h"

#include "views/parsing/notation.h"

typedef struct {
    SymbolSets *sets;
    uint16_t terminal_count;
    bool has_grown;
} FixedPoint;

static void include(FixedPoint *fixed_point, bool *set, const bool *members) {
    for (uint16_t terminal = 0; terminal < fixed_point->terminal_count; terminal++) {
        fixed_point->has_grown |= members[terminal] && !set[terminal];
        set[terminal] |= members[terminal];
    }
}

// Adds to `set` the FIRST of the rule's right side from `start` on. True if that can be empty.
static bool include_first(FixedPoint *fixed_point, bool *set, const WrittenAlternative *rule,
                          int start) {
    for (int i = start; i < rule->length; i++) {
        const SymbolSets *symbol = &fixed_point->sets[rule->elements[i].symbol];
        include(fixed_point, set, symbol->first);
        if (!symbol->is_nullable && !is_optional(rule->elements[i].repetition)) {
            return false;
        }
    }
    return true;
}

static void apply_rule(FixedPoint *fixed_point, const WrittenAlternative *rule) {
    SymbolSets *left = &fixed_point->sets[rule->left];
    if (include_first(fixed_point, left->first, rule, 0) && !left->is_nullable) {
        left->is_nullable = true;
        fixed_point->has_grown = true;
    }
    for (int i = 0; i < rule->length; i++) {
        const WrittenElement element = rule->elements[i];
        bool *follow = fixed_point->sets[element.symbol].follow;
        if (element.repetition == REPEAT_STAR || element.repetition == REPEAT_PLUS) {
            include(fixed_point, follow, fixed_point->sets[element.symbol].first);
        }
        if (include_first(fixed_point, follow, rule, i + 1)) {
            include(fixed_point, follow, left->follow);
        }
    }
}

const SymbolSets *find_first_and_follow(Arena *arena, const Automaton *automaton) {
    SymbolSets *sets = ARENA_ARRAY(arena, SymbolSets, automaton->symbol_count);
    for (SymbolNumber symbol = 0; symbol < automaton->symbol_count; symbol++) {
        sets[symbol].first = ARENA_ARRAY(arena, bool, automaton->terminal_count);
        sets[symbol].follow = ARENA_ARRAY(arena, bool, automaton->terminal_count);
        if (symbol < automaton->terminal_count) {
            sets[symbol].first[symbol] = true;
        }
    }
    FixedPoint fixed_point = {sets, automaton->terminal_count, .has_grown = true};
    while (fixed_point.has_grown) {
        fixed_point.has_grown = false;
        for (AlternativeNumber rule = 0; rule < automaton->alternative_count; rule++) {
            if (!automaton->alternatives[rule].is_error_production && !list_name(automaton, rule)) {
                apply_rule(&fixed_point, &automaton->alternatives[rule]);
            }
        }
    }
    return sets;
}
