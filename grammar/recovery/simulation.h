// Runs an automaton as bison would, but with no actions, and keeps every stack that it passes
// through. A parse can so be taken up again from any earlier token.
#pragma once

#include "grammar/tables/automaton.h"

// A stack is the index of its top frame. Stacks share their lower frames.
typedef uint32_t Stack;

enum {
    STACK_REJECTED, // what is left after a syntax error
    STACK_INITIAL,
};

typedef struct {
    Stack below;
    uint32_t position; // of the first token under `symbol`
    StateNumber state;
    SymbolNumber symbol;
} Frame;

typedef struct {
    const Automaton *automaton;
    Action
        *actions; // by state and symbol, filled in as they are needed: a search asks for millions
    Frame *frames;
    uint32_t frame_count; // lower it to forget the stacks made since
    uint32_t capacity;
    uint32_t mistake_count; // reductions by error productions, but for those of the error token
} Simulation;

void simulation_init(Simulation *simulation, const Automaton *automaton);
void simulation_clear(Simulation *simulation);

// The stack once `symbol` is shifted, after the reductions that it causes. For the error token,
// that is after bison's own recovery: frames are popped until one can shift it.
Stack simulate(Simulation *simulation, Stack stack, SymbolNumber symbol, uint32_t position);

bool simulation_accepts(Simulation *simulation, Stack stack, SymbolNumber symbol);

// Whether the token on top of `stack` is the first of a phrase, and the parser could as well have
// been starting `sought` there: a nonterminal, or the error token.
bool stack_starts(const Simulation *simulation, Stack stack, SymbolNumber sought);
