#include "grammar/parser.h"

static void record(Parser *parser, ParseStep step) {
    if (parser->steps) {
        g_array_append_val(parser->steps, step);
    }
}

// The first token before `offset` that recovery took out and no step has shown; NULL if none.
static const Token *pending_discard(const Parser *parser, uint32_t offset) {
    const GArray *discarded = parser->stream->discarded;
    if (parser->next_discarded == discarded->len) {
        return NULL;
    }
    const Token *token = &g_array_index(discarded, Token, parser->next_discarded);
    return token->span.start < offset ? token : NULL;
}

static void record_discards(Parser *parser, uint32_t offset) {
    for (const Token *token; (token = pending_discard(parser, offset)); parser->next_discarded++) {
        record(parser, (ParseStep){.kind = STEP_DISCARD, .token = *token});
    }
}

// The token that the file has at the place of a token, whatever a repair put there.
static Token written_token(const Parser *parser, uint32_t position) {
    const TokenStream *stream = parser->stream;
    while (token_at(stream, position)->is_inserted && position + 1 < stream->tokens->len) {
        position++;
    }
    const Token *discard = pending_discard(parser, span_of(stream, position).start);
    return discard ? *discard : token_at(stream, position)->token;
}

static void observe_token(Parser *parser, uint32_t position) {
    const TokenStream *stream = parser->stream;
    const StreamToken *token = token_at(stream, position);
    const Token written = written_token(parser, position);
    for (guint i = parser->first_early_step; i < parser->steps->len; i++) {
        g_array_index(parser->steps, ParseStep, i).token = written;
    }
    parser->lookahead = written;
    if (token->token.symbol == SYMBOL_ERROR_TOKEN) {
        return; // bison is about to find the error by itself
    }
    const bool is_mended = token->is_inserted || pending_discard(parser, token->token.span.end);
    if (is_mended && (position == 0 || !token_at(stream, position - 1)->is_inserted)) {
        record(parser, (ParseStep){.kind = STEP_ERROR, .token = written});
    }
    record_discards(parser, token->token.span.end);
    parser->lookahead = token->token;
    if (token->is_inserted) {
        parser->lookahead.span = span_at(token->token.span.start);
    }
    parser->holds_lookahead = true;
}

int next_observed_token(Parser *parser, SemanticValue *value, Span *span, StateNumber state) {
    const StreamToken *token = token_at(parser->stream, parser->next_position);
    if (parser->steps) {
        observe_shift(parser, state);
        observe_token(parser, parser->next_position);
    }
    parser->next_position += token->token.symbol != SYMBOL_END_OF_FILE;
    *value = token->value;
    *span = (Span){token->token.span.start, token->text_end};
    // No rule takes an invalid token, so bison goes on to shift the error token itself.
    return token->token.symbol == SYMBOL_ERROR_TOKEN ? SYMBOL_INVALID_TOKEN : token->token.symbol;
}

void observe_shift(Parser *parser, StateNumber state) {
    if (parser->holds_lookahead) {
        record(parser, (ParseStep){STEP_SHIFT, parser->lookahead, 0, state});
        parser->depth++;
        parser->holds_lookahead = false;
        parser->first_early_step = parser->steps->len;
    }
}

void observe_reduction(Parser *parser, RuleNumber rule, StateNumber uncovered) {
    const GrammarRule *reduced = &parser->automaton->rules[rule];
    const StateNumber target =
        automaton_action(parser->automaton, uncovered, reduced->left)->target;
    record(parser, (ParseStep){STEP_REDUCE, parser->lookahead, rule, target});
    parser->depth = parser->depth - reduced->length + 1;
}

void observe_recovery(Parser *parser, uint32_t depth, StateNumber target) {
    record(parser, (ParseStep){.kind = STEP_ERROR, .token = parser->lookahead});
    for (; parser->depth > depth; parser->depth--) {
        record(parser, (ParseStep){.kind = STEP_POP, .token = parser->lookahead});
    }
    const Token error = {span_at(parser->lookahead.span.start), SYMBOL_ERROR_TOKEN};
    record(parser, (ParseStep){STEP_SHIFT, error, 0, target});
    parser->depth++;
    record_discards(parser, span_of(parser->stream, parser->next_position - 1).end);
    parser->first_early_step = parser->steps->len;
}

void observe_end(Parser *parser, bool is_accepted) {
    record(parser, (ParseStep){is_accepted ? STEP_ACCEPT : STEP_ERROR, parser->lookahead, 0, 0});
}

bool parser_has_given_up(const Parser *parser) {
    return parser->stream->is_abandoned && parser->next_position + 1 == parser->stream->tokens->len;
}
