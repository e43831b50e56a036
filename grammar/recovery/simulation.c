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
    *simulation = (Simulation){.automaton = automaton};
    push(simulation, (Frame){0}); // STACK_REJECTED
    push(simulation, (Frame){0}); // STACK_INITIAL
}

void simulation_clear(Simulation *simulation) {
    g_free(simulation->frames);
}

// The shift or goto of the top state on `symbol`; NULL if it has none.
static const Action *transition(const Simulation *simulation, Stack stack, SymbolNumber symbol) {
    const Action *action =
        automaton_action(simulation->automaton, simulation->frames[stack].state, symbol);
    return action && action->kind != ACTION_REDUCE ? action : NULL;
}

static Stack shift(Simulation *simulation, Stack stack, SymbolNumber symbol, uint32_t position) {
    const Action *action = transition(simulation, stack, symbol);
    return action ? push(simulation, (Frame){stack, position, action->target, symbol})
                  : STACK_REJECTED;
}

static Stack reduce(Simulation *simulation, Stack stack, SymbolNumber lookahead,
                    uint32_t position) {
    const Automaton *automaton = simulation->automaton;
    const uint32_t first_new = simulation->frame_count;
    for (;;) {
        const Action *action =
            automaton_action(automaton, simulation->frames[stack].state, lookahead);
        if (!action || action->kind != ACTION_REDUCE) {
            return stack;
        }
        const GrammarRule *rule = &automaton->rules[action->target];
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
    while (stack != STACK_INITIAL && !transition(simulation, stack, symbol)) {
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
            return transition(simulation, top->below, sought) != NULL;
        }
    }
    return false;
}
