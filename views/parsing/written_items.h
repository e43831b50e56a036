// The items of a state, in the alternatives that the grammar's author wrote. Rules that differ only
// in which optional elements they have give one item: `a → b • c? d`.
#pragma once

#include "grammar/tables/automaton.h"

typedef struct {
    AlternativeNumber alternative;
    uint16_t dot; // how many elements are before it
    bool is_kernel;
} WrittenItem;

// A new array of WrittenItem: the kernel, then its closure. A list has one item at most, and only
// in the kernel.
GArray *written_items(const Automaton *automaton, StateNumber state);
