#include "grammar/tables/automaton.h"

const Action *automaton_action(const Automaton *automaton, StateNumber state, SymbolNumber symbol) {
    const Action *actions = automaton->states[state].actions;
    const unsigned count = automaton->states[state].action_count;
    unsigned first = 0; // a binary search for the first action that is not on a lower symbol
    for (unsigned end = count; first < end;) {
        const unsigned middle = (first + end) / 2;
        if (actions[middle].symbol < symbol) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    if (first == count) {
        return NULL;
    }
    const Action *action = &actions[actions[first].symbol == symbol ? first : count - 1];
    const bool applies = action->symbol == symbol || action->symbol == ANY_SYMBOL;
    return applies && action->kind != ACTION_ERROR ? action : NULL;
}

bool is_in_conflict(const State *state, uint16_t index) {
    const SymbolNumber symbol = state->actions[index].symbol;
    return (index > 0 && state->actions[index - 1].symbol == symbol) ||
           (index + 1 < state->action_count && state->actions[index + 1].symbol == symbol);
}
