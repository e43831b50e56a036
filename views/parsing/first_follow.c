#include "views/parsing/first_follow.h"

#include "views/parsing/notation.h"

typedef struct {
    SymbolSets *sets;
    uint16_t terminal_count;
    bool has_grown;
} Search;

static void include(Search *search, bool *set, const bool *members) {
    for (uint16_t terminal = 0; terminal < search->terminal_count; terminal++) {
        search->has_grown |= members[terminal] && !set[terminal];
        set[terminal] |= members[terminal];
    }
}

// Adds to `set` the FIRST of the rule's right side from `start` on. True if that can be empty.
static bool include_first(Search *search, bool *set, const WrittenAlternative *rule, int start) {
    for (int i = start; i < rule->length; i++) {
        const SymbolSets *symbol = &search->sets[rule->elements[i].symbol];
        include(search, set, symbol->first);
        if (!symbol->is_nullable && !may_be_absent(rule->elements[i])) {
            return false;
        }
    }
    return true;
}

static void apply_rule(Search *search, const WrittenAlternative *rule) {
    SymbolSets *left = &search->sets[rule->left];
    if (include_first(search, left->first, rule, 0) && !left->is_nullable) {
        left->is_nullable = true;
        search->has_grown = true;
    }
    for (int i = 0; i < rule->length; i++) {
        const WrittenElement element = rule->elements[i];
        bool *follow = search->sets[element.symbol].follow;
        if (element.repetition == REPEAT_STAR || element.repetition == REPEAT_PLUS) {
            include(search, follow, search->sets[element.symbol].first);
        }
        if (include_first(search, follow, rule, i + 1)) {
            include(search, follow, left->follow);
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
    Search search = {sets, automaton->terminal_count, .has_grown = true};
    while (search.has_grown) {
        search.has_grown = false;
        for (AlternativeNumber rule = 0; rule < automaton->alternative_count; rule++) {
            if (!automaton->alternatives[rule].is_error_production && !list_name(automaton, rule)) {
                apply_rule(&search, &automaton->alternatives[rule]);
            }
        }
    }
    return sets;
}
