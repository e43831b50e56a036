// The optimiser's range analysis: the bounds of each integer variable and of each array's lengths,
// at the point that the translation has reached. A fact comes from an assignment or a test. It
// lasts until its block ends or its variable changes.
#pragma once

#include "codegen/knowledge/effects.h"

typedef struct {
    Bounds bounds;
    const Bounds *lengths; // of an array, for each dimension; or NULL
    uint32_t rises;        // how many changes so far may have raised it
    uint32_t falls;
} Known;

typedef struct {
    const Effects *effects;
    Bounds limits;  // of the language's integers
    Known *known;   // by the symbol's id
    GArray *learnt; // how to undo each fact; only the first `count` are in force
    uint32_t count;
    uint32_t base_count; // see Bounds
} Facts;

Facts facts_new(Unit *unit, const Effects *effects);
void facts_clear(Facts *facts);

static inline Known *known_of(const Facts *facts, const Symbol *variable) {
    return &facts->known[variable->id];
}

// Call it at the variable's declaration.
void reset_facts(Facts *facts, const Symbol *variable);
void learn(Facts *facts, const Symbol *variable, Bounds bounds);
// `side op other` has been found true.
void learn_comparison(Facts *facts, const Node *side, Operator op, Bounds other);
// `test` has come out as `holds`. It must have assigned nothing.
void learn_outcome(Facts *facts, const Node *test, bool holds);
// `mark` is an earlier `count`.
void forget_facts_since(Facts *facts, uint32_t mark);

void note_change(Facts *facts, const Symbol *variable, ChangeKind change);
// Call it before a loop: any pass may see the changes that earlier passes made.
void note_loop(Facts *facts, const Node *loop);

// Gives the value a base of its own (see Bounds), so that others can be compared with it.
Bounds as_new_base(Facts *facts, Bounds bounds);
Bounds variable_bounds(Facts *facts, const Symbol *variable);
// Of the first length of an array of that type. `known` is from Known's `lengths`, or NULL.
Bounds bounds_of_length(const Facts *facts, const Type *type, const Bounds *known);
