// The search for a counterexample, after Isradisaikul and Myers ("Finding Counterexamples from
// Parsing Conflicts", 2015). Two trees grow outwards from the two items of a conflict. Before the
// dot they must have the same symbols, since the parser has one stack. After the dot, each has
// *pending* symbols, which the other has yet to match. There are four moves:
//
// Match: both have the same symbol pending first, and drop it.
// Expand: one replaces its first pending symbol by the right side of a rule.
// Step back: both move their dots back over a symbol, to a state that leads to this one.
// Add a parent: one has its dot at the start of `B → • β`, and becomes the child of an item
// `A → α • B γ` in that state. Now γ is pending too.
//
// When both trees have the same root and nothing is pending, one text has two trees. No algorithm
// can always tell whether that will happen, so the work is bounded. An easier goal is to match
// just one token. That is the same search, but it forgets all that is pending after the token.
//
// The order is that of A*: first the pair of trees that could be part of the shortest program.
#include "sable/conflicts/search.h"

#include "sable/conflicts/bucket_queue.h"

enum {
    MAX_MOVES = 400 // in one result, which keeps its trees low enough to recurse over
};

typedef struct {
    const StateItem *root;
    Symbols pending;
    uint32_t length; // of the text of the whole tree
} Side;

typedef enum {
    MOVE_MATCH,
    MOVE_EXPAND,
    MOVE_STEP_BACK,
    MOVE_ADD_PARENT
} MoveKind;

typedef struct {
    MoveKind kind;
    int side;                // that is expanded or gets a parent
    const GrammarRule *rule; // of an expansion
} Move;

typedef struct Configuration Configuration;
struct Configuration {
    Side sides[2];
    bool has_matched_token; // when the goal is to match just one
    uint32_t move_count;
    Move move; // that led here from `previous`
    const Configuration *previous;
};

typedef struct {
    Arena *arena;
    const ItemGraph *graph;
    SearchGoal goal;
    BucketQueue queue;
    uint32_t work;
    bool is_incomplete; // some configuration was dropped for its size
} Search;

// ---- The moves

static Symbols symbols_from(const GrammarRule *rule, uint32_t start) {
    return (Symbols){(SymbolNumber *)rule->right + start, rule->length - start};
}

static Symbols without_first(Symbols symbols) {
    return (Symbols){symbols.items + 1, symbols.count - 1};
}

static uint32_t count_nullable_prefix(const Search *search, Symbols symbols) {
    uint32_t count = 0;
    while (count < symbols.count && search->graph->first[symbols.items[count]].is_nullable) {
        count++;
    }
    return count;
}

static Symbols pending_of(Search *search, Symbols front, Symbols back) {
    Symbols all = {ARENA_ARRAY(search->arena, SymbolNumber, front.count + back.count), 0};
    FOR_EACH (const SymbolNumber, symbol, front) {
        all.items[all.count++] = *symbol;
    }
    FOR_EACH (const SymbolNumber, symbol, back) {
        all.items[all.count++] = *symbol;
    }
    search->work += all.count / 8;
    if (!search->goal.wants_same_text) {
        all.count = MIN(all.count, count_nullable_prefix(search, all) + 1);
    }
    return all;
}

static bool may_match(const Search *search, Symbols one, Symbols other) {
    if (one.count == 0 || other.count == 0 || one.items[0] == other.items[0]) {
        return true;
    }
    const First *a = &search->graph->first[one.items[0]];
    const First *b = &search->graph->first[other.items[0]];
    bool have_common_token = false;
    for (uint32_t i = 0; i < terminal_set_words(search->graph->automaton); i++) {
        have_common_token |= (a->terminals[i] & b->terminals[i]) != 0;
    }
    return have_common_token || a->is_nullable || b->is_nullable;
}

static bool is_excluded(const Search *search, const GrammarRule *rule) {
    const bool *excluded = search->goal.is_excluded;
    return excluded && excluded[rule - search->graph->automaton->rules];
}

static uint32_t program_length(Side side) {
    return side.root->nearest_prediction ? side.length + side.root->nearest_prediction->distance
                                         : MAX_EXAMPLE_LENGTH;
}

static void enqueue(Search *search, const Configuration *from, Move move, Configuration next) {
    search->work++;
    if (!may_match(search, next.sides[0].pending, next.sides[1].pending)) {
        return;
    }
    const uint32_t a = program_length(next.sides[0]);
    const uint32_t b = program_length(next.sides[1]);
    if (MAX(a, b) >= search->goal.shorter_than || next.move_count++ == MAX_MOVES) {
        search->is_incomplete = true;
        return;
    }
    next.move = move;
    next.previous = from;
    Configuration *kept = ARENA_NEW(search->arena, Configuration);
    *kept = next;
    bucket_queue_push(&search->queue, 4 * MAX(a, b) + MIN(a, b), kept);
}

static void match(Search *search, const Configuration *from) {
    Configuration next = *from;
    next.has_matched_token =
        !search->goal.wants_same_text && count_nullable_prefix(search, from->sides[0].pending) == 0;
    next.sides[0].pending = without_first(from->sides[0].pending);
    next.sides[1].pending = without_first(from->sides[1].pending);
    enqueue(search, from, (Move){.kind = MOVE_MATCH}, next);
}

static void expand(Search *search, const Configuration *from, int side) {
    const ItemGraph *graph = search->graph;
    const Symbols pending = from->sides[side].pending;
    FOR_EACH (const RuleNumber, number, graph->rules_of[pending.items[0]]) {
        const GrammarRule *rule = &graph->automaton->rules[*number];
        if (!is_excluded(search, rule)) {
            Configuration next = *from;
            Side *grown = &next.sides[side];
            grown->pending = pending_of(search, symbols_from(rule, 0), without_first(pending));
            grown->length += yield_length(graph->yields, rule) - graph->yields[rule->left].length;
            enqueue(search, from, (Move){MOVE_EXPAND, side, rule}, next);
        }
    }
}

static void step_back(Search *search, const Configuration *from) {
    for (uint32_t i = 0; i < from->sides[0].root->previous.count; i++) {
        Configuration next = *from;
        next.sides[0].root = from->sides[0].root->previous.items[i];
        next.sides[1].root = from->sides[1].root->previous.items[i];
        enqueue(search, from, (Move){.kind = MOVE_STEP_BACK}, next);
    }
}

static void add_parent(Search *search, const Configuration *from, int side) {
    FOR_EACH (StateItem *const, each, from->sides[side].root->nearest_prediction->parents) {
        const StateItem *parent = *each;
        if (!is_excluded(search, parent->rule)) {
            Configuration next = *from;
            Side *grown = &next.sides[side];
            grown->root = parent;
            grown->length += length_around_dot(search->graph, parent);
            if (!from->has_matched_token) {
                const Symbols rest = symbols_from(parent->rule, parent->dot + 1U);
                grown->pending = pending_of(search, grown->pending, rest);
            }
            enqueue(search, from, (Move){MOVE_ADD_PARENT, side, NULL}, next);
        }
    }
}

// Many orders of moves give the same trees, so only what is needed next is tried.
static void make_moves(Search *search, const Configuration *from) {
    const Side *sides = from->sides;
    if (sides[0].pending.count > 0 && sides[1].pending.count > 0) {
        if (sides[0].pending.items[0] == sides[1].pending.items[0]) {
            match(search, from);
        }
        expand(search, from, 0);
        expand(search, from, 1);
    } else if (sides[0].root->dot > 0 && sides[1].root->dot > 0) {
        step_back(search, from);
    } else {
        for (int side = 0; side < 2; side++) {
            if (sides[side].root->dot == 0 &&
                (sides[side].pending.count == 0 || sides[1 - side].root->dot > 0)) {
                add_parent(search, from, side);
            }
        }
    }
}

static bool is_complete(const Search *search, Side side) {
    return side.root->dot == 0 && count_nullable_prefix(search, side.pending) == side.pending.count;
}

static bool meets_goal(const Search *search, const Configuration *at) {
    return (search->goal.wants_same_text || at->has_matched_token) &&
           is_complete(search, at->sides[0]) && is_complete(search, at->sides[1]) &&
           at->sides[0].root->rule->left == at->sides[1].root->rule->left;
}

// ---- The trees, made by playing the moves again

typedef struct {
    Search *search;
    Derivation tree;
    GQueue pending; // of its leaves
    uint32_t position;
} Replay;

Derivation derivation_by(Arena *arena, const GrammarRule *rule) {
    Derivation *children = ARENA_ARRAY(arena, Derivation, rule->length);
    for (uint16_t i = 0; i < rule->length; i++) {
        children[i].symbol = rule->right[i];
    }
    return (Derivation){rule->left, rule, children, false};
}

// The tree so far, if there is one, goes after the dot of the new root.
static void replay_new_root(Replay *replay, const StateItem *root) {
    const Derivation child = replay->tree;
    replay->tree = derivation_by(replay->search->arena, root->rule);
    replay->tree.is_in_conflict = !child.rule;
    for (uint16_t i = 0; i < root->rule->length; i++) {
        if (i < root->dot) {
            replay->position += replay->search->graph->yields[root->rule->right[i]].symbols.count;
        } else if (i == root->dot && child.rule) {
            replay->tree.children[i] = child;
        } else {
            g_queue_push_tail(&replay->pending, &replay->tree.children[i]);
        }
    }
}

static void replay_moves(Replay *replay, const Configuration *last, int side) {
    if (last->previous) {
        replay_moves(replay, last->previous, side);
    }
    const Move move = last->move;
    if (!last->previous || (move.kind == MOVE_ADD_PARENT && move.side == side)) {
        replay_new_root(replay, last->sides[side].root);
    } else if (move.kind == MOVE_MATCH) {
        g_queue_pop_head(&replay->pending);
    } else if (move.kind == MOVE_EXPAND && move.side == side) {
        Derivation *leaf = g_queue_pop_head(&replay->pending);
        *leaf = derivation_by(replay->search->arena, move.rule);
        for (uint16_t i = move.rule->length; i-- > 0;) {
            g_queue_push_head(&replay->pending, &leaf->children[i]);
        }
    }
}

// Both trees are put in the shortest program that has a place for them.
static SearchResult result_at(Search *search, const Configuration *last) {
    SearchResult result = {
        .outcome = SEARCH_FOUND, .length = program_length(last->sides[0]), .work = search->work};
    for (int side = 0; side < 2; side++) {
        Replay replay = {.search = search};
        replay_moves(&replay, last, side);
        uint32_t move_count = last->move_count;
        for (const StateItem *root = last->sides[side].root;
             (root = root->nearest_prediction->parent);) {
            replay_new_root(&replay, root);
            result.outcome = ++move_count > MAX_MOVES ? SEARCH_GAVE_UP : result.outcome;
        }
        g_queue_clear(&replay.pending);
        result.derivations[side] = replay.tree;
        result.position = replay.position;
    }
    return result;
}

// ---- The search

static guint hash_configuration(gconstpointer key) {
    const Configuration *configuration = key;
    guint hash = configuration->has_matched_token;
    for (int side = 0; side < 2; side++) {
        hash = hash * 65599 + g_direct_hash(configuration->sides[side].root);
        FOR_EACH (const SymbolNumber, symbol, configuration->sides[side].pending) {
            hash = hash * 31 + *symbol;
        }
    }
    return hash;
}

static bool are_equal_sides(Side a, Side b) {
    return a.root == b.root && a.pending.count == b.pending.count &&
           memcmp(a.pending.items, b.pending.items, a.pending.count * sizeof(SymbolNumber)) == 0;
}

static gboolean are_equal_configurations(gconstpointer one, gconstpointer other) {
    const Configuration *a = one;
    const Configuration *b = other;
    return a->has_matched_token == b->has_matched_token &&
           are_equal_sides(a->sides[0], b->sides[0]) && are_equal_sides(a->sides[1], b->sides[1]);
}

static Side first_side(Search *search, const StateItem *item, Symbols lookahead) {
    const Symbols pending = pending_of(search, symbols_from(item->rule, item->dot), lookahead);
    return (Side){item, pending, yield_length(search->graph->yields, item->rule)};
}

SearchResult search_derivations(Arena *arena, const ItemGraph *graph, SearchGoal goal,
                                uint32_t max_work) {
    goal.shorter_than = goal.shorter_than ? goal.shorter_than : MAX_EXAMPLE_LENGTH;
    Search search = {arena, graph, goal, .queue = bucket_queue_open()};
    const Configuration start = {
        .sides = {first_side(&search, goal.items[0], (Symbols){0}),
                  first_side(&search, goal.items[1], goal.lookahead)},
    };
    g_autoptr(GHashTable) seen = g_hash_table_new(hash_configuration, are_equal_configurations);
    const Configuration *at = &start;
    while (at && !meets_goal(&search, at) && search.work < max_work) {
        if (g_hash_table_add(seen, (gpointer)at)) {
            make_moves(&search, at);
        }
        at = bucket_queue_pop(&search.queue);
    }
    bucket_queue_close(&search.queue);
    if (at && meets_goal(&search, at)) {
        return result_at(&search, at);
    }
    const bool is_impossible = !at && !search.is_incomplete;
    return (SearchResult){is_impossible ? SEARCH_IMPOSSIBLE : SEARCH_GAVE_UP, .work = search.work};
}
