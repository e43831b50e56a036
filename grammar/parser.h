// One run of a bison parser: where its tokens come from, and the record of its steps.
#pragma once

#include "grammar/front_end.h"

// Symbols on the parser's stack. An else-if chain takes about six for each level of the tree.
enum {
    MAX_PARSER_DEPTH = 10 * MAX_TREE_HEIGHT
};

struct Parser {
    const Automaton *automaton;
    Scanner *scanner;
    Token lookahead;

    GArray *steps;          // ParseStep; NULL unless a view asked for them
    bool holds_lookahead;   // no step has shifted it yet
    guint first_blind_step; // from here on, steps were taken before the lookahead was read
};

void observe_token(Parser *parser);
void observe_shift(Parser *parser, StateNumber state);
void observe_reduction(Parser *parser, RuleNumber rule, StateNumber uncovered);
void observe_accept(Parser *parser);

// `state` is the parser's, which has just shifted the token before, unless it has reduced since.
static inline int parser_next_token(Parser *parser, Value *value, Span *span, StateNumber state) {
    if (G_UNLIKELY(parser->steps)) {
        observe_shift(parser, state);
    }
    parser->lookahead = scanner_next(parser->scanner);
    *value = parser->scanner->value;
    *span = parser->lookahead.span;
    if (G_UNLIKELY(parser->steps)) {
        observe_token(parser);
    }
    return parser->lookahead.symbol;
}
