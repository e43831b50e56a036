// The LR(0) collection. An item is a rule with a dot that tells how much of it has been read, and a
// state is a set of items. The first state has `$accept → • start $end`. The closure of a state
// adds `B → • …` for each nonterminal B that stands after a dot. Moving the dots over one symbol
// gives the kernel of the state that the symbol leads to, which may be one that is already known.
//
// States are numbered breadth first, and by rising symbol. Bison and SableCC do the same.
#include "sable/parser/lr0.h"

#include "sable/parser/limits.h"

typedef struct {
    Collection *collection;
    GHashTable *known;     // a set of ItemSet, compared by their kernels
    Symbols *left_corners; // by nonterminal: the nonterminals that begin its rules
    // For the current state, by symbol:
    bool *is_in_closure;
    Items *moved; // the items that have just moved over the symbol
} Builder;

static guint hash_kernel(gconstpointer state) {
    guint hash = 0;
    FOR_EACH (const Item, item, ((const ItemSet *)state)->kernel) {
        hash = hash * 33 + (item->rule | (guint)item->dot << 16);
    }
    return hash;
}

// Items are always met in the same order, so none need sorting.
static gboolean have_equal_kernels(gconstpointer one, gconstpointer other) {
    const Items a = ((const ItemSet *)one)->kernel;
    const Items b = ((const ItemSet *)other)->kernel;
    return a.count == b.count && memcmp(a.items, b.items, a.count * sizeof(Item)) == 0;
}

static StateNumber state_with_kernel(Builder *builder, Items kernel) {
    Collection *collection = builder->collection;
    ItemSet *state = g_hash_table_lookup(builder->known, &(ItemSet){.kernel = kernel});
    if (!state) {
        state = ARENA_NEW(&collection->arena, ItemSet);
        state->number = (StateNumber)collection->states.count;
        state->kernel = (Items){ARENA_ARRAY(&collection->arena, Item, kernel.count), kernel.count};
        memcpy(state->kernel.items, kernel.items, kernel.count * sizeof(Item));
        APPEND(&collection->arena, collection->states, state);
        g_hash_table_add(builder->known, state);
    }
    return state->number;
}

// Marks `symbol`, the nonterminals that begin its rules, those that begin theirs, and so on.
static void close_over(Builder *builder, SymbolNumber symbol) {
    builder->is_in_closure[symbol] = true;
    FOR_EACH (const SymbolNumber, corner, builder->left_corners[symbol]) {
        if (!builder->is_in_closure[*corner]) {
            close_over(builder, *corner);
        }
    }
}

static inline void move_dot(Builder *builder, ItemSet *state, Item item) {
    Collection *collection = builder->collection;
    const GrammarRule *rule = &collection->bnf->rules[item.rule];
    if (item.dot < rule->length) {
        Items *moved = &builder->moved[rule->right[item.dot]];
        moved->items[moved->count++] = (Item){item.rule, (uint16_t)(item.dot + 1)};
    } else {
        APPEND(&collection->arena, state->reductions, (Reduction){.rule = item.rule});
    }
}

static int compare_reductions(const void *one, const void *other) {
    return ((const Reduction *)one)->rule - ((const Reduction *)other)->rule;
}

static void complete_state(Builder *builder, ItemSet *state) {
    Collection *collection = builder->collection;
    const Automaton *bnf = collection->bnf;
    memset(builder->is_in_closure, false, bnf->symbol_count);
    FOR_EACH (const Item, item, state->kernel) {
        const GrammarRule *rule = &bnf->rules[item->rule];
        if (item->dot < rule->length) {
            close_over(builder, rule->right[item->dot]);
        }
        collection->size += 1U + rule->length - item->dot;
        move_dot(builder, state, *item);
    }
    for (SymbolNumber symbol = bnf->terminal_count; symbol < bnf->symbol_count; symbol++) {
        if (builder->is_in_closure[symbol]) {
            collection->size += collection->rules_of[symbol].count;
            FOR_EACH (const RuleNumber, rule, collection->rules_of[symbol]) {
                move_dot(builder, state, (Item){*rule, 0});
            }
        }
    }
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        if (builder->moved[symbol].count > 0) {
            const StateNumber target = state_with_kernel(builder, builder->moved[symbol]);
            APPEND(&collection->arena, state->transitions, (Transition){symbol, target});
            builder->moved[symbol].count = 0;
        }
    }
    const uint32_t set_count = state->transitions.count + state->kernel.count;
    collection->size += set_count * (terminal_set_words(bnf) + 4) + bnf->symbol_count / 4U;
    if (state->reductions.count > 1) {
        qsort(state->reductions.items, state->reductions.count, sizeof(Reduction),
              compare_reductions);
    }
}

// Allocates each list once: no more items can move over a symbol than it has uses in the rules.
static Items *room_for_moved_items(Arena *arena, const Automaton *bnf) {
    Items *moved = ARENA_ARRAY(arena, Items, bnf->symbol_count);
    for (const GrammarRule *rule = bnf->rules; rule < bnf->rules + bnf->rule_count; rule++) {
        for (uint16_t i = 0; i < rule->length; i++) {
            moved[rule->right[i]].count++;
        }
    }
    for (SymbolNumber symbol = 0; symbol < bnf->symbol_count; symbol++) {
        moved[symbol] = (Items){ARENA_ARRAY(arena, Item, moved[symbol].count), 0};
    }
    return moved;
}

static Symbols *left_corners(Collection *collection) {
    const Automaton *bnf = collection->bnf;
    Symbols *corners = ARENA_ARRAY(&collection->arena, Symbols, bnf->symbol_count);
    for (const GrammarRule *rule = bnf->rules; rule < bnf->rules + bnf->rule_count; rule++) {
        if (rule->length > 0 && !is_terminal(bnf, rule->right[0])) {
            APPEND(&collection->arena, corners[rule->left], rule->right[0]);
        }
    }
    return corners;
}

Collection *lr0_collection(const Automaton *bnf) {
    g_autoptr(Collection) collection = g_new0(Collection, 1);
    Arena *arena = &collection->arena;
    collection->bnf = bnf;
    collection->rules_of = rules_by_left_side(arena, bnf);
    g_autoptr(GHashTable) known = g_hash_table_new(hash_kernel, have_equal_kernels);
    Builder builder = {
        .collection = collection,
        .known = known,
        .is_in_closure = ARENA_ARRAY(arena, bool, bnf->symbol_count),
        .moved = room_for_moved_items(arena, bnf),
        .left_corners = left_corners(collection),
    };
    state_with_kernel(&builder, (Items){&(Item){0, 0}, 1});
    for (uint32_t next = 0; next < collection->states.count; next++) {
        complete_state(&builder, collection->states.items[next]);
        if (collection->states.count > MAX_STATES || collection->size > MAX_COLLECTION_SIZE) {
            return NULL;
        }
    }
    return g_steal_pointer(&collection);
}

void collection_free(Collection *collection) {
    arena_clear(&collection->arena);
    g_free(collection);
}

const Transition *transition_on(const ItemSet *state, SymbolNumber symbol) {
    const Transition *first = state->transitions.items;
    for (uint32_t count = state->transitions.count; count > 1; count -= count / 2) {
        first += first[count / 2].symbol <= symbol ? count / 2 : 0;
    }
    return first && first->symbol == symbol ? first : NULL;
}

Reduction *reduction_by(const ItemSet *state, RuleNumber rule) {
    return bsearch(&(Reduction){.rule = rule}, state->reductions.items, state->reductions.count,
                   sizeof(Reduction), compare_reductions);
}
