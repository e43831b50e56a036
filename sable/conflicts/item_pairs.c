// A state has a conflict if it has several actions on one token. A reduction comes from a complete
// item, and a shift from each item that has the token after its dot. Any two of those items, of
// which at least one is complete, are a conflict to explain.
#include "sable/conflicts/item_pairs.h"

enum {
    MAX_CONFLICTS = 100000
};

static uint32_t shortest_program(const ItemGraph *graph, const StateItem *item) {
    return item->nearest_prediction->distance + yield_length(graph->yields, item->rule);
}

static bool takes_action(const ItemGraph *graph, const StateItem *item, const Action *action) {
    const GrammarRule *rule = item->rule;
    return item->nearest_prediction &&
           (action->kind == ACTION_REDUCE
                ? item->dot == rule->length && rule == &graph->automaton->rules[action->target]
                : item->dot < rule->length && rule->right[item->dot] == action->symbol);
}

// `actions` are all that `state` has on one token. Items are paired once, whatever the token.
static void add_conflicts(const ItemGraph *graph, StateNumber state, const Action *actions,
                          uint32_t count, GArray *conflicts, GHashTable *pairs) {
    g_autoptr(GArray) competing = g_array_new(false, false, sizeof(uint32_t));
    StateItem *const *items = graph->items[state].items;
    for (const Action *action = actions; action < actions + count; action++) {
        for (uint32_t i = 0; i < graph->items[state].count && conflicts->len < MAX_CONFLICTS; i++) {
            if (!takes_action(graph, items[i], action)) {
                continue;
            }
            for (guint r = 0; action->kind == ACTION_REDUCE && r < competing->len; r++) {
                const uint32_t j = g_array_index(competing, uint32_t, r);
                const uint32_t length =
                    MAX(shortest_program(graph, items[i]), shortest_program(graph, items[j]));
                const Conflict conflict = {{items[i], items[j]}, action->symbol, length};
                if (g_hash_table_add(pairs, GUINT_TO_POINTER(i << 16 ^ j))) {
                    g_array_append_val(conflicts, conflict);
                }
            }
            g_array_append_val(competing, i);
        }
    }
}

static gint compare_lengths(gconstpointer one, gconstpointer other) {
    return (gint)((const Conflict *)one)->length - (gint)((const Conflict *)other)->length;
}

GArray *list_conflicts(const ItemGraph *graph) {
    GArray *conflicts = g_array_new(false, false, sizeof(Conflict));
    for (StateNumber number = 0; number < graph->automaton->state_count; number++) {
        const State *state = &graph->automaton->states[number];
        g_autoptr(GHashTable) pairs = g_hash_table_new(NULL, NULL);
        for (uint32_t first = 0, end = 1; first < state->action_count; first = end++) {
            while (end < state->action_count &&
                   state->actions[end].symbol == state->actions[first].symbol) {
                end++;
            }
            if (end - first > 1) {
                add_conflicts(graph, number, &state->actions[first], end - first, conflicts, pairs);
            }
        }
    }
    g_array_sort(conflicts, compare_lengths); // it is stable
    return conflicts;
}
