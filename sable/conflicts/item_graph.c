// The state-item graph. Its nodes are the items of each state, and it has two kinds of edge. A
// transition moves the dot over a symbol, into another state. A prediction goes from `A → α • B γ`
// to each `B → • …` of the same state. Every stack of the parser is a path in this graph.
//
// Dijkstra's algorithm then finds, for each item, the shortest program that uses it. Going from
// `A → α • B γ` into B costs the text of α and γ, and a transition costs nothing.
#include "sable/conflicts/item_graph.h"

#include "sable/conflicts/bucket_queue.h"

enum {
    MAX_STATE_ITEMS = 2000000
};

static StateItem *add_item(Arena *arena, ItemGraph *graph, StateNumber state, Item item) {
    StateItem *added = ARENA_NEW(arena, StateItem);
    *added = (StateItem){&graph->automaton->rules[item.rule], item.dot, .state = state};
    APPEND(arena, graph->items[state], added);
    return added;
}

static void add_closure(Arena *arena, ItemGraph *graph, StateNumber state) {
    Prediction **predictions = g_new0(Prediction *, graph->automaton->symbol_count);
    for (uint32_t i = 0; i < graph->items[state].count; i++) {
        StateItem *item = graph->items[state].items[i];
        if (item->dot == item->rule->length ||
            is_terminal(graph->automaton, item->rule->right[item->dot])) {
            continue;
        }
        const SymbolNumber symbol = item->rule->right[item->dot];
        if (!predictions[symbol]) {
            predictions[symbol] = ARENA_NEW(arena, Prediction);
            predictions[symbol]->distance = MAX_EXAMPLE_LENGTH;
            FOR_EACH (const RuleNumber, rule, graph->rules_of[symbol]) {
                StateItem *predicted = add_item(arena, graph, state, (Item){*rule, 0});
                APPEND(arena, predictions[symbol]->rules, predicted);
            }
        }
        item->predicts = predictions[symbol];
        APPEND(arena, item->predicts->parents, item);
    }
    g_free(predictions);
}

static guint hash_item(gconstpointer key) {
    const StateItem *item = key;
    return (g_direct_hash(item->rule) * 31 + item->dot) * 65599 + item->state;
}

static gboolean are_equal_items(gconstpointer one, gconstpointer other) {
    const StateItem *a = one;
    const StateItem *b = other;
    return a->rule == b->rule && a->dot == b->dot && a->state == b->state;
}

static void add_transition(Arena *arena, const Automaton *automaton, GHashTable *kernels,
                           StateItem *item) {
    const Action *action =
        item->dot < item->rule->length
            ? automaton_action(automaton, item->state, item->rule->right[item->dot])
            : NULL;
    if (action && (action->kind == ACTION_SHIFT || action->kind == ACTION_GOTO)) {
        const StateItem moved = {item->rule, (uint16_t)(item->dot + 1), .state = action->target};
        item->next = g_hash_table_lookup(kernels, &moved);
        APPEND(arena, item->next->previous, item);
    }
}

static void find_distances(const ItemGraph *graph, const Prediction *start) {
    g_auto(BucketQueue) queue = bucket_queue_open();
    for (const Prediction *nearest = start; nearest; nearest = bucket_queue_pop(&queue)) {
        FOR_EACH (StateItem *const, begun, nearest->rules) {
            for (StateItem *item = *begun; item && !item->nearest_prediction; item = item->next) {
                item->nearest_prediction = nearest;
                Prediction *inner = item->predicts;
                const uint32_t distance =
                    inner ? nearest->distance + length_around_dot(graph, item) : 0;
                if (inner && distance < inner->distance) {
                    inner->distance = distance;
                    inner->parent = item;
                    bucket_queue_push(&queue, distance, inner);
                }
            }
        }
    }
}

const ItemGraph *item_graph_build(Arena *arena, const Automaton *automaton, const Yield *yields) {
    ItemGraph *graph = ARENA_NEW(arena, ItemGraph);
    *graph = (ItemGraph){
        .automaton = automaton,
        .yields = yields,
        .first = first_sets(arena, automaton),
        .rules_of = rules_by_left_side(arena, automaton),
        .items = ARENA_ARRAY(arena, StateItems, automaton->state_count),
    };
    g_autoptr(GHashTable) kernels = g_hash_table_new(hash_item, are_equal_items);
    uint32_t item_count = 0;
    for (StateNumber state = 0; state < automaton->state_count; state++) {
        for (uint16_t i = 0; i < automaton->states[state].kernel_count; i++) {
            const Item item = automaton->states[state].items[i];
            g_hash_table_add(kernels, add_item(arena, graph, state, item));
        }
        add_closure(arena, graph, state);
        item_count += graph->items[state].count;
        if (item_count > MAX_STATE_ITEMS) {
            return NULL;
        }
    }
    for (StateNumber state = 0; state < automaton->state_count; state++) {
        FOR_EACH (StateItem *const, item, graph->items[state]) {
            add_transition(arena, automaton, kernels, *item);
        }
    }
    Prediction *start = ARENA_NEW(arena, Prediction);
    APPEND(arena, start->rules, graph->items[0].items[0]);
    find_distances(graph, start);
    return graph;
}
