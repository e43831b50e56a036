#include "tools/server/expectations.h"

// Whether `symbol`, in state `from`, goes on with some rule that is not there for a mistake.
static bool is_lawful(const Automaton *automaton, StateNumber from, SymbolNumber symbol,
                      GHashTable *visited) {
    if (!g_hash_table_add(visited, (gpointer)&automaton->symbols[symbol])) {
        return false;
    }
    const State *state = &automaton->states[automaton_action(automaton, from, symbol)->target];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const Item item = state->items[i];
        const GrammarRule *rule = &automaton->rules[item.rule];
        if (!rule->is_error_production &&
            (item.dot > 1 || item.rule == 0 || is_lawful(automaton, from, rule->left, visited))) {
            return true;
        }
    }
    return false;
}

bool expects_token(Simulation *simulation, Stack before, SymbolNumber terminal) {
    const Stack stack = simulate(simulation, before, terminal, 0);
    if (stack == STACK_REJECTED) {
        return false;
    }
    g_autoptr(GHashTable) visited = g_hash_table_new(NULL, NULL);
    const Frame *below = &simulation->frames[simulation->frames[stack].below];
    return is_lawful(simulation->automaton, below->state, terminal, visited);
}

bool expects_known_name(Simulation *simulation, Stack before, SymbolNumber name) {
    // The grammars' rules for a variable, and for a statement that names its counter.
    static const char *const users[] = {"valor", "variavel", "comando", "instrucao", NULL};
    const Automaton *automaton = simulation->automaton;
    if (!expects_token(simulation, before, name)) {
        return false;
    }
    const Stack stack = simulate(simulation, before, name, 0);
    const State *state = &automaton->states[simulation->frames[stack].state];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const SymbolNumber left = automaton->rules[state->items[i].rule].left;
        if (g_strv_contains(users, automaton->symbols[left].name)) {
            return true;
        }
    }
    return false;
}
