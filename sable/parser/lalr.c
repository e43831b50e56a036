// LALR(1) look-aheads, by the method of DeRemer and Pennello ("Efficient Computation of LALR(1)
// Look-Ahead Sets", 1982). For each transition from a state p on a nonterminal A, Follow(p, A) is
// the set of terminals that may come after that A. It is found in three steps.
//
// 1. Read. If p has the item `B → α • A γ`, then Follow(p, A) has FIRST(γ).
// 2. Includes. If γ can be empty, it also has all of Follow(o, B), where o is a state from which α
//    leads to p. These sets are passed along until none grows.
// 3. Lookback. If ω leads from p to q, then q reduces by `A → ω` on all of Follow(p, A).
#include "sable/parser/lalr.h"

#include "sable/parser/first.h"

typedef struct Follow Follow;
struct Follow {
    TerminalSet terminals;
    LIST_OF(Follow *) included_in;
    LIST_OF(TerminalSet) lookbacks; // the look-aheads of the reductions that look back to it
    bool is_in_closure;             // for step 1
    bool is_queued;                 // for step 2
    Follow *next_queued;
};

typedef struct {
    Collection *collection;
    const First *first;
    uint32_t words;
    Follow **follows; // by state, and then in the order of its transitions
    Follow *queue_head, *queue_tail;
} Lalr;

// A binary search. The transition must exist.
static uint32_t transition_index(const ItemSet *state, SymbolNumber symbol) {
    uint32_t first = 0;
    for (uint32_t count = state->transitions.count; count > 1; count -= count / 2) {
        const uint32_t middle = first + count / 2;
        first = state->transitions.items[middle].symbol <= symbol ? middle : first;
    }
    return first;
}

static Follow *follow_of(const Lalr *lalr, const ItemSet *state, SymbolNumber nonterminal) {
    return &lalr->follows[state->number][transition_index(state, nonterminal)];
}

// Step 1, for an item and for those that it brings into the closure. If γ has neither a first
// terminal nor an empty text, nothing can follow A, and SableCC leaves its items out.
static void add_read(Lalr *lalr, const ItemSet *state, Item item) {
    const Automaton *bnf = lalr->collection->bnf;
    const GrammarRule *rule = &bnf->rules[item.rule];
    if (item.dot == rule->length || rule->right[item.dot] < bnf->terminal_count) {
        return;
    }
    Follow *follow = follow_of(lalr, state, rule->right[item.dot]);
    bool has_terminals = false;
    bool is_nullable = true;
    for (uint32_t i = item.dot + 1U; i < rule->length && is_nullable; i++) {
        const First *first = &lalr->first[rule->right[i]];
        terminal_set_add_all(follow->terminals, first->terminals, lalr->words);
        has_terminals |= first->has_terminals;
        is_nullable = first->is_nullable;
    }
    if (!follow->is_in_closure && (has_terminals || is_nullable)) {
        follow->is_in_closure = true;
        FOR_EACH (const RuleNumber, inner, lalr->collection->rules_of[rule->right[item.dot]]) {
            add_read(lalr, state, (Item){*inner, 0});
        }
    }
}

static int compare_with_reduction(const void *rule, const void *reduction) {
    return *(const RuleNumber *)rule - ((const Reduction *)reduction)->rule;
}

// Walks a rule from the state where it begins, to find the relations of steps 2 and 3.
static void relate(Lalr *lalr, const ItemSet *state, RuleNumber number, Follow *follow) {
    Collection *collection = lalr->collection;
    const GrammarRule *rule = &collection->bnf->rules[number];
    uint32_t nullable_from = rule->length;
    while (nullable_from > 0 && lalr->first[rule->right[nullable_from - 1]].is_nullable) {
        nullable_from--;
    }
    for (uint32_t i = 0; i < rule->length; i++) {
        const uint32_t index = transition_index(state, rule->right[i]);
        if (i + 1 >= nullable_from && rule->right[i] >= collection->bnf->terminal_count) {
            APPEND(&collection->arena, follow->included_in, &lalr->follows[state->number][index]);
        }
        state = collection->states.items[state->transitions.items[index].target];
    }
    const Reduction *reduction = bsearch(&number, state->reductions.items, state->reductions.count,
                                         sizeof(Reduction), compare_with_reduction);
    APPEND(&collection->arena, follow->lookbacks, reduction->lookaheads);
}

static void enqueue(Lalr *lalr, Follow *follow) {
    if (!follow->is_queued) {
        follow->is_queued = true;
        follow->next_queued = NULL;
        *(lalr->queue_head ? &lalr->queue_tail->next_queued : &lalr->queue_head) = follow;
        lalr->queue_tail = follow;
    }
}

// Step 2.
static void pass_along(Lalr *lalr) {
    while (lalr->queue_head) {
        Follow *follow = lalr->queue_head;
        lalr->queue_head = follow->next_queued;
        follow->is_queued = false;
        FOR_EACH (Follow *, larger, follow->included_in) {
            if (terminal_set_add_all((*larger)->terminals, follow->terminals, lalr->words)) {
                enqueue(lalr, *larger);
            }
        }
    }
}

void add_lookaheads(Collection *collection) {
    Arena *arena = &collection->arena;
    Lalr lalr = {
        .collection = collection,
        .first = first_sets(arena, collection->bnf),
        .words = terminal_set_words(collection->bnf),
        .follows = ARENA_ARRAY(arena, Follow *, collection->states.count),
    };
    FOR_EACH (ItemSet *const, each, collection->states) {
        const ItemSet *state = *each;
        Follow *follows = ARENA_ARRAY(arena, Follow, state->transitions.count);
        lalr.follows[state->number] = follows;
        for (uint32_t i = 0; i < state->transitions.count; i++) {
            follows[i].terminals = ARENA_ARRAY(arena, uint64_t, lalr.words);
        }
        FOR_EACH (const Item, item, state->kernel) {
            add_read(&lalr, state, *item);
        }
    }
    FOR_EACH (ItemSet *const, each, collection->states) {
        const ItemSet *state = *each;
        for (uint32_t i = 0; i < state->transitions.count; i++) {
            Follow *follow = &lalr.follows[state->number][i];
            const SymbolNumber symbol = state->transitions.items[i].symbol;
            FOR_EACH (const RuleNumber, rule, collection->rules_of[symbol]) {
                relate(&lalr, state, *rule, follow);
                enqueue(&lalr, follow);
            }
        }
    }
    pass_along(&lalr);
    FOR_EACH (ItemSet *const, each, collection->states) {
        for (uint32_t i = 0; i < (*each)->transitions.count; i++) {
            const Follow *follow = &lalr.follows[(*each)->number][i];
            FOR_EACH (const TerminalSet, lookaheads, follow->lookbacks) {
                terminal_set_add_all(*lookaheads, follow->terminals, lalr.words);
            }
        }
    }
}
