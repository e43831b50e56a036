// What the formatter needs to know of each language, beyond its grammar.
#pragma once

#include "grammar/tables/tables.h"

typedef enum {
    TRAIT_STATEMENT,  // starts a line
    TRAIT_HEADED,     // its last part is a body, which starts a line
    TRAIT_EXPRESSION, // the author's line breaks are kept in it
    TRAIT_OPENER,     // of a block
    TRAIT_CLOSER,
    TRAIT_IF,
    TRAIT_ELSE,   // lines up with the start of its construct
    TRAIT_CALLED, // a reserved word that is written like a call
    TRAIT_TIGHT,  // takes no space before it
    TRAIT_COUNT
} Trait;

typedef struct {
    const Language *language;
    // The symbols with each trait, between spaces: nonterminals by name, tokens by spelling.
    const char *symbols[TRAIT_COUNT];
    bool opener_starts_line;
    bool joins_else; // to the closer before it
} LayoutRules;

const LayoutRules *layout_of(const Language *language);

typedef struct {
    bool has[TRAIT_COUNT];
} Traits;

// Indexed by symbol. They live in `arena`.
const Traits *list_traits(const LayoutRules *layout, Arena *arena);
