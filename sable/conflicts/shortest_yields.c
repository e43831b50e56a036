// Shortest yields, by Knuth's generalisation of Dijkstra's algorithm (1977). A rule is ready when
// all its symbols have their texts. The ready rule with the shortest text is taken first, and gives
// that text to its left side, which may make other rules ready.
#include "sable/conflicts/shortest_yields.h"

#include "sable/conflicts/bucket_queue.h"

enum {
    UNSPELLED_LENGTH = 2, // so that examples prefer the tokens that can be typed
    MAX_YIELD_LENGTH = 30,
};

uint32_t yield_length(const Yield *yields, const GrammarRule *rule) {
    uint32_t length = 0;
    for (uint16_t i = 0; i < rule->length; i++) {
        length += yields[rule->right[i]].length;
    }
    return length;
}

static Yield yield_of_rule(Arena *arena, const Yield *yields, const GrammarRule *rule) {
    Yield yield = {.length = yield_length(yields, rule), .rule = rule};
    for (uint16_t i = 0; i < rule->length; i++) {
        FOR_EACH (const SymbolNumber, symbol, yields[rule->right[i]].symbols) {
            APPEND(arena, yield.symbols, *symbol);
        }
    }
    return yield;
}

static void enqueue(BucketQueue *ready, const Yield *yields, const GrammarRule *rule) {
    bucket_queue_push(ready, yield_length(yields, rule), rule);
}

Yield *shortest_yields(Arena *arena, const Automaton *bnf, const char *const *spellings) {
    Yield *yields = ARENA_ARRAY(arena, Yield, bnf->symbol_count);
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        APPEND(arena, yields[symbol].symbols, symbol);
        yields[symbol].length = !is_terminal(bnf, symbol) ? MAX_YIELD_LENGTH
                                : spellings[symbol]       ? 1
                                                          : UNSPELLED_LENGTH;
    }
    g_auto(BucketQueue) ready = bucket_queue_open();
    const RuleNumbers *users = rules_by_right_side(arena, bnf);
    uint32_t *unknown_count = ARENA_ARRAY(arena, uint32_t, bnf->rule_count);
    for (RuleNumber number = 0; number < bnf->rule_count; number++) {
        const GrammarRule *rule = &bnf->rules[number];
        for (uint16_t i = 0; i < rule->length; i++) {
            unknown_count[number] += !is_terminal(bnf, rule->right[i]);
        }
        if (unknown_count[number] == 0) {
            enqueue(&ready, yields, rule);
        }
    }
    for (const GrammarRule *rule; (rule = bucket_queue_pop(&ready));) {
        if (yield_length(yields, rule) < yields[rule->left].length) {
            yields[rule->left] = yield_of_rule(arena, yields, rule);
            FOR_EACH (const RuleNumber, user, users[rule->left]) {
                if (--unknown_count[*user] == 0) {
                    enqueue(&ready, yields, &bnf->rules[*user]);
                }
            }
        }
    }
    return yields;
}
