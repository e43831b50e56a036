// The table-driven LR parser, for any automaton. It runs no semantic actions.
//
// Its stack is a linked list in one array on the heap. A pop erases nothing, and a push adds a
// frame that points to the one below, so every stack that it has returned stays valid. A caller can
// try a token and go back, or take up the parse again from any earlier token.
#pragma once

#include "grammar/tables/syntax.h"

// A stack is the index of its top frame.
typedef uint32_t LrStack;

enum {
    LR_REJECTED, // what is left after a syntax error
    LR_INITIAL,
};

typedef struct {
    LrStack below;
    uint32_t position; // of the first token under `symbol`
    StateNumber state;
    SymbolNumber symbol;
} LrFrame;

// A cell of the ACTION and GOTO tables.
typedef struct {
    uint16_t target;
    uint8_t kind; // an ActionKind
    bool is_filled;
} LrCell;

typedef struct {
    const Automaton *automaton;
    LrCell *table; // by state and symbol; a cell is filled in when it is first needed
    LrFrame *frames;
    uint32_t frame_count; // lower it to forget the stacks made since
    uint32_t capacity;
    uint32_t mistake_count; // reductions by error productions, but for those of the error token
} LrDriver;

// Where the automaton has unresolved conflicts, the first action is taken. Do not run one whose
// grammar has a cycle: it could reduce for ever.
LrDriver lr_open(const Automaton *automaton);
void lr_close(LrDriver *driver);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LrDriver, lr_close)

// The stack once `terminal` is shifted, after the reductions that it causes. The error token is
// shifted as bison does it: frames are popped until one can take it.
LrStack lr_feed(LrDriver *driver, LrStack stack, SymbolNumber terminal, uint32_t position);

// Whether the top state has a shift or a goto on `symbol`.
bool lr_has_transition(const LrDriver *driver, LrStack stack, SymbolNumber symbol);

// Whether `terminal` could be shifted next, if only by an error production.
bool lr_accepts(LrDriver *driver, LrStack stack, SymbolNumber terminal);

// Whether `terminal` may come next in a right program.
bool lr_expects(LrDriver *driver, LrStack stack, SymbolNumber terminal);

typedef struct {
    bool is_accepted;
    uint32_t position; // of the token at which it stopped
    LrStack stack;     // as it was before that token: ask lr_expects what could have come
} LrOutcome;

// Parses up to the first error, and forgets all earlier stacks. The last of `tokens` is the end of
// the file or an invalid token. `steps` is an array of ParseStep to add to, or NULL.
LrOutcome lr_parse(LrDriver *driver, const Token *tokens, GArray *steps);
