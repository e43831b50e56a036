// Which terminals can begin each symbol, and which symbols can derive the empty text.
#pragma once

#include "sable/parser/terminal_set.h"

typedef struct {
    TerminalSet terminals;
    bool has_terminals;
    bool is_nullable;
} First;

// By symbol. Of `bnf`, only the symbols and the rules are read.
First *first_sets(Arena *arena, const Automaton *bnf);
