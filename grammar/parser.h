// One run of a bison parser: where its tokens come from, and the record of its steps.
#pragma once

#include "grammar/front_end.h"
#include "grammar/recovery/stream.h"

// Symbols on the parser's stack. An else-if chain takes about six for each level of the tree.
enum {
    MAX_PARSER_DEPTH = 10 * MAX_TREE_HEIGHT
};

struct Parser {
    const Automaton *automaton;
    // The tokens come straight from a scanner, or else from a stream that recovery has mended.
    Scanner *scanner;
    const TokenStream *stream;
    uint32_t next_position;
    uint32_t next_discarded;
    Token lookahead;

    GArray *steps;          // ParseStep; NULL unless a view asked for them
    uint32_t depth;         // of the stack, as the steps leave it
    bool holds_lookahead;   // no step has shifted it yet
    guint first_early_step; // bison took the steps from here on before it read the lookahead
};

// These are called by grammar/observer.h. `state` is the one on top of bison's stack.
int next_observed_token(Parser *parser, SemanticValue *value, Span *span, StateNumber state);
void observe_shift(Parser *parser, StateNumber state);
void observe_reduction(Parser *parser, RuleNumber rule, StateNumber uncovered);
// Bison has popped its stack down to `depth`, and shifts the error token to go to `target`.
void observe_recovery(Parser *parser, uint32_t depth, StateNumber target);

void observe_end(Parser *parser, bool is_accepted);

// Whether the last token given is where recovery gave up.
bool parser_has_given_up(const Parser *parser);

static inline int next_token(Parser *parser, SemanticValue *value, Span *span, StateNumber state) {
    if (G_UNLIKELY(parser->stream)) {
        return next_observed_token(parser, value, span, state);
    }
    const Token token = scanner_next(parser->scanner);
    *value = parser->scanner->value;
    *span = token.span;
    return token.symbol;
}
