#include "grammar/tables/automaton.h"

const Action *automaton_action(const Automaton *automaton, StateNumber state, SymbolNumber symbol) {
    const State *from = &automaton->states[state];
    for (const Action *action = from->actions; action < from->actions + from->action_count;
         action++) {
        if (action->symbol == symbol || action->symbol == ANY_SYMBOL) {
            return action->kind == ACTION_ERROR ? NULL : action;
        }
    }
    return NULL;
}
