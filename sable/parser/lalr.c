// LALR(1) look-aheads, after DeRemer and Pennello ("Efficient Computation of LALR(1) Look-Ahead
// Sets", 1982). For each transition from a state p on a nonterminal A, Follow(p, A) is the set of
// terminals that may come after that A. Each item of a kernel has such a set too: what may come
// after its rule. The look-aheads of a reduction are the set of its item.
//
// Read: if p has the item `B → α • A γ`, then Follow(p, A) has all of FIRST(γ).
// Includes: if γ can be empty, Follow(p, A) also has the whole set of that item.
// Lookback: an item has the set of each item that leads to it. For `A → • ω`, that is Follow(p, A).
//
// The last two make a graph of sets. Terminals are passed along its edges until no set grows.
#include "sable/parser/lalr.h"

#include "sable/parser/empty_first.h"
#include "sable/parser/limits.h"

typedef struct Follow Follow;
struct Follow {
    TerminalSet terminals;
    LIST_OF(Follow *) included_in;
    Follow *next_queued;
    bool is_queued;
    bool is_in_closure;
};

// The items `B → X • …` of one state have the same set if they have the same B, so they share it.
typedef struct {
    SymbolNumber left;
    bool can_end; // in one of the items, all that comes after X can be empty
    Follow *follow;
} BegunItems;

typedef struct {
    Follow **follows; // for each item
    LIST_OF(BegunItems) begun;
} KernelSets;

// Where the current state goes on one symbol.
typedef struct {
    Follow *follow;     // NULL on a terminal
    Follow **next_item; // in the kernel that it leads to, where items keep their order
} Successor;

typedef struct {
    Collection *collection;
    const First *first;
    uint32_t words;
    KernelSets *kernels;   // by state
    Successor *successors; // by symbol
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

static Follow *new_follow(Lalr *lalr) {
    Follow *follow = ARENA_NEW(&lalr->collection->arena, Follow);
    follow->terminals = new_terminal_set(&lalr->collection->arena, lalr->collection->bnf);
    enqueue(lalr, follow);
    return follow;
}

static void include(Lalr *lalr, Follow *smaller, Follow *larger) {
    APPEND(&lalr->collection->arena, smaller->included_in, larger);
    lalr->collection->size += 4;
}

static void make_kernel_sets(Lalr *lalr, ItemSet *state) {
    Arena *arena = &lalr->collection->arena;
    KernelSets *sets = &lalr->kernels[state->number];
    sets->follows = ARENA_ARRAY(arena, Follow *, state->kernel.count);
    state->lookaheads = ARENA_ARRAY(arena, TerminalSet, state->kernel.count);
    BegunItems *begun = NULL; // they come last in the kernel
    for (uint32_t i = 0; i < state->kernel.count; i++) {
        const Item item = state->kernel.items[i];
        const GrammarRule *rule = &lalr->collection->bnf->rules[item.rule];
        if (item.dot == 1 && item.rule > 0 && (!begun || begun->left != rule->left)) {
            APPEND(arena, sets->begun, (BegunItems){rule->left, false, new_follow(lalr)});
            begun = &sets->begun.items[sets->begun.count - 1];
        }
        if (begun) {
            begun->can_end |= is_nullable_from(lalr->first, rule, 1);
        }
        sets->follows[i] = begun ? begun->follow : new_follow(lalr);
        state->lookaheads[i] = sets->follows[i]->terminals;
    }
}

// Read, for an item of the current state and for those that it brings into the closure.
static void add_read(Lalr *lalr, const GrammarRule *rule, uint32_t dot) {
    Follow *follow = dot < rule->length ? lalr->successors[rule->right[dot]].follow : NULL;
    if (!follow) {
        return;
    }
    const bool is_nullable = add_first(follow->terminals, lalr->first, rule, dot + 1, lalr->words);
    // An item with no look-ahead adds nothing to the closure. That is rare: see empty_first.c.
    if (!follow->is_in_closure &&
        (is_nullable || terminal_set_count(follow->terminals, lalr->words) > 0)) {
        follow->is_in_closure = true;
        FOR_EACH (const RuleNumber, inner, lalr->collection->rules_of[rule->right[dot]]) {
            add_read(lalr, &lalr->collection->bnf->rules[*inner], 0);
        }
    }
}

static void relate_kernel(Lalr *lalr, const ItemSet *state) {
    for (uint32_t i = 0; i < state->kernel.count; i++) {
        const Item item = state->kernel.items[i];
        const GrammarRule *rule = &lalr->collection->bnf->rules[item.rule];
        Follow *follow = lalr->kernels[state->number].follows[i];
        if (item.dot == rule->length) {
            reduction_by(state, item.rule)->lookaheads = follow->terminals;
            continue;
        }
        Successor *successor = &lalr->successors[rule->right[item.dot]];
        add_read(lalr, rule, item.dot);
        include(lalr, follow, *successor->next_item++);
        if (successor->follow && is_nullable_from(lalr->first, rule, item.dot + 1U)) {
            include(lalr, follow, successor->follow);
        }
    }
}

// Includes and Lookback for the items `B → • X …` of the closure. They are not stored, so each is
// found through `B → X • …` in the state that X leads to.
static void relate_closure(Lalr *lalr, const ItemSet *state) {
    const Successor *successors = lalr->successors;
    FOR_EACH (const Transition, transition, state->transitions) {
        FOR_EACH (const BegunItems, begun, lalr->kernels[transition->target].begun) {
            include(lalr, successors[begun->left].follow, begun->follow);
            if (begun->can_end && successors[transition->symbol].follow) {
                include(lalr, successors[begun->left].follow,
                        successors[transition->symbol].follow);
            }
        }
    }
    FOR_EACH (Reduction, reduction, state->reductions) {
        const GrammarRule *rule = &lalr->collection->bnf->rules[reduction->rule];
        if (rule->length == 0) {
            reduction->lookaheads = successors[rule->left].follow->terminals;
        }
    }
}

static void propagate(Lalr *lalr) {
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

bool add_lookaheads(Collection *collection) {
    Arena *arena = &collection->arena;
    const Automaton *bnf = collection->bnf;
    Lalr lalr = {
        .collection = collection,
        .first = first_sets(arena, bnf),
        .words = terminal_set_words(bnf),
        .kernels = ARENA_ARRAY(arena, KernelSets, collection->states.count),
        .successors = ARENA_ARRAY(arena, Successor, bnf->symbol_count),
    };
    FOR_EACH (ItemSet *, state, collection->states) {
        make_kernel_sets(&lalr, *state);
    }
    FOR_EACH (ItemSet *, state, collection->states) {
        FOR_EACH (const Transition, transition, (*state)->transitions) {
            Follow *follow = is_terminal(bnf, transition->symbol) ? NULL : new_follow(&lalr);
            lalr.successors[transition->symbol] =
                (Successor){follow, lalr.kernels[transition->target].follows};
        }
        relate_kernel(&lalr, *state);
        relate_closure(&lalr, *state);
        if (collection->size > MAX_COLLECTION_SIZE) {
            return false;
        }
    }
    propagate(&lalr);
    adjust_for_empty_first_sets(collection, lalr.first);
    return collection->size <= MAX_COLLECTION_SIZE;
}
