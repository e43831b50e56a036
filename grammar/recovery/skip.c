// The last resort: the phrase that holds the error is given up, through one of the grammar's
// `error` alternatives, and the parse resumes at the first place from which it can go on.
#include "grammar/recovery/pattern.h"

enum {
    TOKENS_TO_RESUME = 3, // must parse after the skip
    MAX_LEVELS = 4,       // of enclosing phrases that may be given up
};

typedef struct {
    uint32_t blocks; // that are open in the text given up
    uint32_t parentheses;
} Nesting;

static void track(Nesting *nesting, const TokenStream *stream, SymbolNumber symbol) {
    nesting->blocks += symbol == stream->opener;
    nesting->blocks -= symbol == stream->closer && nesting->blocks > 0;
    nesting->parentheses += is_spelt(stream, symbol, "(");
    nesting->parentheses -= is_spelt(stream, symbol, ")") && nesting->parentheses > 0;
}

static bool may_resume_at(const TokenStream *stream, uint32_t position, Nesting nesting) {
    const SymbolNumber symbol = symbol_at(stream, position);
    const bool is_after_phrase =
        is_spelt(stream, symbol, ")") || follows_boundary(stream, position);
    const bool is_break = token_at(stream, position)->starts_line || symbol == stream->opener ||
                          symbol == stream->closer || (is_after_phrase && nesting.parentheses == 0);
    return symbol == SYMBOL_END_OF_FILE || (is_break && nesting.blocks == 0);
}

// Resuming in the first branch of a conditional that was given up would leave its 'else' alone.
static bool strands_an_else(const Search *search, LrStack stack, uint32_t position, uint32_t reach,
                            uint32_t first) {
    TokenStream *stream = search->stream;
    const bool is_in_body =
        symbol_at(stream, position) == stream->opener ||
        token_at(stream, position)->indentation > token_at(stream, first)->indentation;
    const SymbolNumber rejected = symbol_at(stream, reach);
    return is_in_body && is_reserved_word(stream, rejected) &&
           token_at(stream, reach)->indentation <= token_at(stream, first)->indentation &&
           !lr_accepts(&stream->driver, stack, rejected);
}

// A line that is plainly a new statement or routine is not given up for having its own mistake.
static bool starts_new_phrase(const Search *search, uint32_t position, uint32_t reach,
                              uint32_t first) {
    const TokenStream *stream = search->stream;
    const StreamToken *token = token_at(stream, position);
    const bool follows_terminator = symbol_at(stream, position - 1) == stream->terminator;
    if (token->token.symbol == stream->closer) {
        return token->starts_line && reach > position;
    }
    return position > search->error && token->starts_line &&
           token->indentation <= token_at(stream, first)->indentation &&
           (reach > position ? is_reserved_word(stream, token->token.symbol) || follows_terminator
                             : follows_terminator && looking_at(search, position, "TYPE"));
}

// Where the parse can resume from `stack`, which has the error token on top; 0 if nowhere.
static uint32_t find_resumption(const Search *search, LrStack stack, uint32_t offset) {
    const TokenStream *stream = search->stream;
    const uint32_t first = stream->driver.frames[stack].position;
    Nesting nesting = {0};
    for (uint32_t i = first; i < search->horizon; i++) {
        if (i >= search->error && i > 0 && span_of(stream, i).start >= offset &&
            may_resume_at(stream, i, nesting)) {
            const uint32_t reach = parse_ahead(search, stack, i);
            if (reach == search->horizon || starts_new_phrase(search, i, reach, first) ||
                (reach >= i + TOKENS_TO_RESUME &&
                 !strands_an_else(search, stack, i, reach, first))) {
                return i;
            }
        }
        track(&nesting, stream, symbol_at(stream, i));
    }
    return 0;
}

Repair find_skip(const Search *search, uint32_t offset) {
    TokenStream *stream = search->stream;
    Repair skip = {
        .position = search->error, .pieces = {{.symbol = SYMBOL_ERROR_TOKEN}}, .piece_count = 1};
    // Bison gives up the innermost phrase that it can. To give up the one around it, the error
    // token is put before that phrase.
    uint32_t position = search->error;
    for (uint32_t level = 0; level < MAX_LEVELS; level++) {
        const LrStack stack = lr_feed(&stream->driver, token_at(stream, position)->stack,
                                      SYMBOL_ERROR_TOKEN, position);
        if (stack == LR_REJECTED) {
            break;
        }
        const uint32_t resumption = find_resumption(search, stack, offset);
        if (resumption > 0) {
            skip.kind = REPAIR_SKIP;
            skip.position = position;
            skip.removed = resumption - position;
            skip.reach = parse_ahead(search, stack, resumption);
            return skip;
        }
        const LrFrame *frames = stream->driver.frames;
        position = frames[frames[stack].below].position;
        if (position-- == 0) {
            break;
        }
    }
    return skip;
}
