// LALR(1) look-aheads, by the method of DeRemer and Pennello ("Efficient Computation of LALR(1)
// Look-Ahead Sets", 1982). For each transition from a state p on a nonterminal A, Follow(p, A) is
// the set of terminals that may come after that A. Three facts determine the sets:
//
// Read. If p has the item `B → α • A γ`, then Follow(p, A) has all of FIRST(γ).
// Includes. If γ can be empty, it also has all of Follow(o, B), for each o from which α leads to p.
// Lookback. If ω leads from p to q, then q reduces by `A → ω` on all of Follow(p, A).
//
// The last two are the edges of a graph of sets. We find them by walking each rule through the
// automaton, and then pass terminals along them until no set grows.
#include "sable/parser/lalr.h"

#include "sable/parser/first.h"

typedef struct Follow Follow;
struct Follow {
    TerminalSet terminals;
    LIST_OF(Follow *) included_in;
    Follow *next_queued;
    bool is_queued;
    bool is_in_closure;
};

// The items `B → X • …` of one state, for one B. Walks from many states meet here after their first
// step, so they go on as one. In Java's grammar, that saves nine steps in ten.
typedef struct {
    SymbolNumber left;
    bool can_end; // in one of the items, all that comes after X can be empty
    Follow *follow;
} BegunRules;

typedef struct {
    Follow **follows; // for each transition; NULL for that of a terminal
    LIST_OF(BegunRules) begun;
} StateSets;

typedef struct {
    Collection *collection;
    const First *first;
    uint32_t words;
    StateSets *sets;      // by state
    Follow **follow_here; // by nonterminal, for the state at hand
    Follow *queue_head, *queue_tail;
} Lalr;

static void enqueue(Lalr *lalr, Follow *follow) {
    if (!follow->is_queued) {
        follow->is_queued = true;
        follow->next_queued = NULL;
        *(lalr->queue_head ? &lalr->queue_tail->next_queued : &lalr->queue_head) = follow;
        lalr->queue_tail = follow;
    }
}

// With NULL, it gets an empty set of its own.
static Follow *new_follow(Lalr *lalr, TerminalSet terminals) {
    Arena *arena = &lalr->collection->arena;
    Follow *follow = ARENA_NEW(arena, Follow);
    follow->terminals = terminals ? terminals : new_terminal_set(arena, lalr->collection->bnf);
    enqueue(lalr, follow);
    return follow;
}

static void include(Lalr *lalr, Follow *smaller, Follow *larger) {
    APPEND(&lalr->collection->arena, smaller->included_in, larger);
}

// Applies Read to an item of the state at hand, and to those that it brings into the closure. If γ
// has no first terminal and cannot be empty, nothing can follow A, and SableCC leaves its items
// out.
static void add_read(Lalr *lalr, const GrammarRule *rule, uint32_t dot) {
    const Automaton *bnf = lalr->collection->bnf;
    if (dot == rule->length || is_terminal(bnf, rule->right[dot])) {
        return;
    }
    Follow *follow = lalr->follow_here[rule->right[dot]];
    bool has_terminals = false;
    bool is_nullable = true;
    for (uint32_t i = dot + 1; i < rule->length && is_nullable; i++) {
        const First *first = &lalr->first[rule->right[i]];
        terminal_set_add_all(follow->terminals, first->terminals, lalr->words);
        has_terminals |= first->has_terminals;
        is_nullable = first->is_nullable;
    }
    if (!follow->is_in_closure && (has_terminals || is_nullable)) {
        follow->is_in_closure = true;
        FOR_EACH (const RuleNumber, inner, lalr->collection->rules_of[rule->right[dot]]) {
            add_read(lalr, &bnf->rules[*inner], 0);
        }
    }
}

// Both Transition and Reduction begin with the number that they are sorted by.
static int compare_numbers(const void *one, const void *other) {
    return *(const uint16_t *)one - *(const uint16_t *)other;
}

// Walks the rest of a rule from the state after its first symbol, for Includes and Lookback.
static void walk(Lalr *lalr, const ItemSet *state, RuleNumber number, BegunRules *begun) {
    const Collection *collection = lalr->collection;
    const GrammarRule *rule = &collection->bnf->rules[number];
    uint32_t nullable_from = rule->length;
    while (nullable_from > 0 && lalr->first[rule->right[nullable_from - 1]].is_nullable) {
        nullable_from--;
    }
    begun->can_end |= nullable_from <= 1;
    for (uint32_t i = 1; i < rule->length; i++) {
        const Transition *step = bsearch(&rule->right[i], state->transitions.items,
                                         state->transitions.count, sizeof *step, compare_numbers);
        Follow *follow = lalr->sets[state->number].follows[step - state->transitions.items];
        if (follow && i + 1 >= nullable_from) {
            include(lalr, begun->follow, follow);
        }
        state = collection->states.items[step->target];
    }
    const Reduction *reduction = bsearch(&number, state->reductions.items, state->reductions.count,
                                         sizeof *reduction, compare_numbers);
    include(lalr, begun->follow, new_follow(lalr, reduction->lookaheads));
}

static void make_follows(Lalr *lalr, const ItemSet *state) {
    Follow **follows = ARENA_ARRAY(&lalr->collection->arena, Follow *, state->transitions.count);
    for (uint32_t i = 0; i < state->transitions.count; i++) {
        if (!is_terminal(lalr->collection->bnf, state->transitions.items[i].symbol)) {
            follows[i] = new_follow(lalr, NULL);
        }
    }
    lalr->sets[state->number].follows = follows;
}

static void walk_begun_rules(Lalr *lalr, const ItemSet *state) {
    StateSets *sets = &lalr->sets[state->number];
    FOR_EACH (const Item, item, state->kernel) {
        if (item->dot == 1 && item->rule > 0) {
            const SymbolNumber left = lalr->collection->bnf->rules[item->rule].left;
            if (sets->begun.count == 0 || sets->begun.items[sets->begun.count - 1].left != left) {
                APPEND(&lalr->collection->arena, sets->begun,
                       (BegunRules){left, false, new_follow(lalr, NULL)});
            }
            walk(lalr, state, item->rule, &sets->begun.items[sets->begun.count - 1]);
        }
    }
}

// Applies Read, and takes the first step of each rule that starts in `state`.
static void start_rules(Lalr *lalr, const ItemSet *state) {
    const GrammarRule *rules = lalr->collection->bnf->rules;
    Follow **here = lalr->follow_here;
    for (uint32_t i = 0; i < state->transitions.count; i++) {
        here[state->transitions.items[i].symbol] = lalr->sets[state->number].follows[i];
    }
    FOR_EACH (const Item, item, state->kernel) {
        add_read(lalr, &rules[item->rule], item->dot);
    }
    FOR_EACH (const Transition, step, state->transitions) {
        FOR_EACH (const BegunRules, begun, lalr->sets[step->target].begun) {
            include(lalr, here[begun->left], begun->follow);
            if (begun->can_end && here[step->symbol]) {
                include(lalr, here[begun->left], here[step->symbol]);
            }
        }
    }
    FOR_EACH (const Reduction, reduction, state->reductions) {
        if (rules[reduction->rule].length == 0) {
            include(lalr, here[rules[reduction->rule].left],
                    new_follow(lalr, reduction->lookaheads));
        }
    }
}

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
    const uint32_t state_count = collection->states.count;
    Lalr lalr = {
        .collection = collection,
        .first = first_sets(arena, collection->bnf),
        .words = terminal_set_words(collection->bnf),
        .sets = ARENA_ARRAY(arena, StateSets, state_count),
        .follow_here = ARENA_ARRAY(arena, Follow *, collection->bnf->symbol_count),
    };
    for (uint32_t i = 0; i < state_count; i++) {
        make_follows(&lalr, collection->states.items[i]);
    }
    for (uint32_t i = 0; i < state_count; i++) {
        walk_begun_rules(&lalr, collection->states.items[i]);
    }
    for (uint32_t i = 0; i < state_count; i++) {
        start_rules(&lalr, collection->states.items[i]);
    }
    pass_along(&lalr);
}
