// What a conflict's diagnostic carries: a text that leads to the conflict, and the two ways to go
// on from there. sable/conflicts/ makes it. It points to nothing outside its own arena.
#pragma once

#include "support/arena.h"
#include "support/span.h"

// A node of a parse tree, in the alternatives that the grammar's author wrote. A leaf is a token,
// or a production whose inside does not matter to the conflict. The items of a list are siblings.
typedef struct ExampleNode ExampleNode;
struct ExampleNode {
    const char *symbol;           // the name of a token or a production
    const char *alternative_name; // or NULL
    const char *element_name;     // `[left]:exp*`; NULL if the element is a bare name
    const char *text;
    Span span;            // of its alternative in the grammar; for a leaf, of its name
    uint16_t alternative; // its number in the automaton; 0 for a leaf
    uint16_t element;     // the one that it fills in its parent's alternative, from 0
    uint32_t start, end;  // of its text, in tokens
    bool is_token;
    ExampleNode *parent;
    ExampleNode *first_child;
    ExampleNode *next_sibling;
};

// A whole program, in which the parser must take one of the conflict's two actions.
typedef struct {
    const char *before, *after; // the text on each side of the conflict
    uint32_t position;          // how many tokens are before it
    bool reduces;               // or else it shifts
    bool ends_an_item;          // it reduces an item of a list, which is an element of `choice`
    const ExampleNode *tree;
    const ExampleNode *choice; // the alternative that it ends, or goes on with
    const ExampleNode *taker;  // the lowest with the tokens on both sides of the conflict; or NULL
    const ExampleNode *fork;   // the smallest subtree that holds all that differs in the other tree
} ExampleReading;

typedef enum {
    COUNTEREXAMPLE_AMBIGUOUS, // both readings have the same text
    COUNTEREXAMPLE_LOOKAHEAD, // they are the same up to the conflict, and for one token more
    COUNTEREXAMPLE_MERGED,    // they begin differently, but LALR(1) gives them one state
} CounterexampleKind;

typedef struct Counterexample {
    Arena arena;
    CounterexampleKind kind;
    const char *example;   // the text of the first reading, as a program would have it
    bool has_placeholders; // it has a `<name>`, for a symbol with no text to show
    uint16_t state;
    const char *token;          // the name of the look-ahead
    ExampleReading readings[2]; // the first one reduces
} Counterexample;

static inline void counterexample_free(Counterexample *counterexample) {
    arena_clear(&counterexample->arena);
    g_free(counterexample);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Counterexample, counterexample_free)
