#include "grammar/recovery/simulation.h"

static Stack push(Simulation *simulation, Frame frame) {
    if (simulation->frame_count == simulation->capacity) {
        simulation->capacity = MAX(2 * simulation->capacity, 1024);
        simulation->frames = g_renew(Frame, simulation->frames, simulation->capacity);
    }
    simulation->frames[simulation->frame_count] = frame;
    return simulation->frame_count++;
}

void simulation_init(Simulation *simulation, const Automaton *automaton) {
    *simulation = (Simulation){
        .automaton = automaton,
        .actions = g_new0(Action, (size_t)automaton->state_count * automaton->symbol_count),
    };
    push(simulation, (Frame){0}); // STACK_REJECTED
    push(simulation, (Frame){0}); // STACK_INITIAL
}

void simulation_clear(Simulation *simulation) {
    g_free(simulation->frames);
    g_free(simulation->actions);
}

static Action action_of(const Simulation *simulation, Stack stack, SymbolNumber symbol) {
    const Automaton *automaton = simulation->automaton;
    const StateNumber state = simulation->frames[stack].state;
    Action *known = &simulation->actions[(size_t)state * automaton->symbol_count + symbol];
    if (known->symbol != ANY_SYMBOL) {
        const Action *action = automaton_action(automaton, state, symbol);
        *known = action ? *action : (Action){.kind = ACTION_ERROR};
        known->symbol = ANY_SYMBOL; // marks it as filled in
    }
    return *known;
}

// Whether the top state has a shift or a goto on `symbol`.
static bool has_transition(const Simulation *simulation, Stack stack, SymbolNumber symbol) {
    const ActionKind kind = action_of(simulation, stack, symbol).kind;
    return kind != ACTION_REDUCE && kind != ACTION_ERROR;
}

static Stack shift(Simulation *simulation, Stack stack, SymbolNumber symbol, uint32_t position) {
    if (!has_transition(simulation, stack, symbol)) {
        return STACK_REJECTED;
    }
    return push(simulation,
                (Frame){stack, position, action_of(simulation, stack, symbol).target, symbol});
}

static Stack reduce(Simulation *simulation, Stack stack, SymbolNumber lookahead,
                    uint32_t position) {
    const Automaton *automaton = simulation->automaton;
    const uint32_t first_new = simulation->frame_count;
    for (;;) {
        const Action action = action_of(simulation, stack, lookahead);
        if (action.kind != ACTION_REDUCE) {
            return stack;
        }
        const GrammarRule *rule = &automaton->rules[action.target];
        simulation->mistake_count +=
            rule->is_error_production && simulation->frames[stack].symbol != SYMBOL_ERROR_TOKEN;
        uint32_t start = position;
        for (uint16_t i = 0; i < rule->length; i++) {
            start = simulation->frames[stack].position;
            stack = simulation->frames[stack].below;
        }
        // No other stack holds a frame that was pushed and popped in this loop.
        simulation->frame_count = MAX(first_new, stack + 1);
        stack = shift(simulation, stack, rule->left, start);
    }
}

Stack simulate(Simulation *simulation, Stack stack, SymbolNumber symbol, uint32_t position) {
    if (stack == STACK_REJECTED) {
        return STACK_REJECTED;
    }
    if (symbol != SYMBOL_ERROR_TOKEN) {
        return shift(simulation, reduce(simulation, stack, symbol, position), symbol, position);
    }
    stack = reduce(simulation, stack, SYMBOL_INVALID_TOKEN, position);
    while (stack != STACK_INITIAL && !has_transition(simulation, stack, symbol)) {
        position = simulation->frames[stack].position;
        stack = simulation->frames[stack].below;
    }
    return shift(simulation, stack, symbol, position);
}

bool simulation_accepts(Simulation *simulation, Stack stack, SymbolNumber symbol) {
    const uint32_t kept = simulation->frame_count;
    const bool accepts = simulate(simulation, stack, symbol, 0) != STACK_REJECTED;
    simulation->frame_count = kept;
    return accepts;
}

bool stack_starts(const Simulation *simulation, Stack stack, SymbolNumber sought) {
    const Frame *top = &simulation->frames[stack];
    const State *state = &simulation->automaton->states[top->state];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        if (state->items[i].dot == 1) {
            return has_transition(simulation, top->below, sought);
        }
    }
    return false;
}
