// The last resort: the phrase that holds the error is given up, through one of the grammar's
// `error` alternatives, and the parse resumes at the first place from which it can go on.
#include "grammar/recovery/pattern.h"

enum {
    TOKENS_TO_RESUME = 3, // must parse after the skip
    MAX_LEVELS = 4,       // of enclosing phrases that may be given up
};

// The brackets that are open in the text given up.
typedef struct {
    uint32_t blocks;
    uint32_t parentheses;
} Nesting;

static void track(Nesting *nesting, const Draft *draft, SymbolNumber symbol) {
    const char *spelling = spelling_of(draft, symbol);
    if (symbol == draft->opener) {
        nesting->blocks++;
    } else if (symbol == draft->closer) {
        nesting->blocks -= nesting->blocks > 0;
    } else if (spelling && spelling[0] == '(') {
        nesting->parentheses++;
    } else if (spelling && spelling[0] == ')') {
        nesting->parentheses -= nesting->parentheses > 0;
    }
}

// `first` is the first token given up.
static bool may_resume_at(const Draft *draft, uint32_t position, uint32_t first, Nesting nesting) {
    const Lexeme *lexeme = lexeme_at(draft, position);
    const SymbolNumber symbol = lexeme->token.symbol;
    if (symbol == SYMBOL_END_OF_FILE) {
        return true;
    }
    if (nesting.blocks > 0) {
        // The block may never be closed: a reserved word back at the margin is past it.
        return lexeme->starts_line && spelling_of(draft, symbol) && symbol != draft->closer &&
               lexeme->indentation <= lexeme_at(draft, first)->indentation &&
               lexeme_at(draft, position - 1)->indentation > lexeme->indentation;
    }
    const bool is_bracket = g_strcmp0(spelling_of(draft, symbol), ")") == 0;
    return lexeme->starts_line || symbol == draft->opener || symbol == draft->closer ||
           ((is_bracket || follows_boundary(draft, position)) && nesting.parentheses == 0);
}

// Resuming in the first branch of a conditional that was given up would leave its 'else' alone.
static bool leaves_an_orphan(const Search *search, Stack stack, uint32_t position, uint32_t reach,
                             uint32_t first) {
    Draft *draft = search->draft;
    const bool is_in_body =
        symbol_at(draft, position) == draft->opener ||
        lexeme_at(draft, position)->indentation > lexeme_at(draft, first)->indentation;
    const SymbolNumber rejected = symbol_at(draft, reach);
    return is_in_body && is_reserved_word(draft, rejected) &&
           lexeme_at(draft, reach)->indentation <= lexeme_at(draft, first)->indentation &&
           !simulation_accepts(&draft->simulation, stack, rejected);
}

// A line that is plainly a new statement or routine is not given up for having its own mistake.
static bool starts_afresh(const Search *search, uint32_t position, uint32_t reach, uint32_t first) {
    const Draft *draft = search->draft;
    const Lexeme *lexeme = lexeme_at(draft, position);
    const bool follows_terminator = symbol_at(draft, position - 1) == draft->terminator;
    if (lexeme->token.symbol == draft->closer) {
        return lexeme->starts_line && reach > position;
    }
    return position > search->error && lexeme->starts_line &&
           lexeme->indentation <= lexeme_at(draft, first)->indentation &&
           (reach > position ? is_reserved_word(draft, lexeme->token.symbol) || follows_terminator
                             : follows_terminator && count_matching(search, position, "TYPE"));
}

// Where the parse can resume from `stack`, which has the error token on top; 0 if nowhere.
static uint32_t find_resumption(const Search *search, Stack stack, uint32_t offset) {
    const Draft *draft = search->draft;
    const uint32_t first = draft->simulation.frames[stack].position;
    Nesting nesting = {0};
    for (uint32_t i = first; i < search->horizon; i++) {
        if (i >= search->error && i > 0 && span_of(draft, i).start >= offset &&
            may_resume_at(draft, i, first, nesting)) {
            const uint32_t reach = parse_ahead(search, stack, i);
            if (reach == search->horizon || starts_afresh(search, i, reach, first) ||
                (reach >= i + TOKENS_TO_RESUME &&
                 !leaves_an_orphan(search, stack, i, reach, first))) {
                return i;
            }
        }
        track(&nesting, draft, symbol_at(draft, i));
    }
    return 0;
}

Repair find_skip(const Search *search, uint32_t offset) {
    Draft *draft = search->draft;
    Repair skip = {
        .position = search->error, .pieces = {{.symbol = SYMBOL_ERROR_TOKEN}}, .piece_count = 1};
    // Bison gives up the innermost phrase that it can. To give up the one around it, the error
    // token is put before that phrase.
    uint32_t position = search->error;
    for (uint32_t level = 0; level < MAX_LEVELS; level++) {
        const Stack stack = simulate(&draft->simulation, lexeme_at(draft, position)->stack,
                                     SYMBOL_ERROR_TOKEN, position);
        if (stack == STACK_REJECTED) {
            break;
        }
        const uint32_t resumption = find_resumption(search, stack, offset);
        if (resumption > 0) {
            skip.kind = REPAIR_SKIP;
            skip.position = position;
            skip.removed = resumption - position;
            return skip;
        }
        const Frame *frames = draft->simulation.frames;
        const uint32_t enclosing = frames[frames[stack].below].position;
        if (enclosing == 0) {
            break;
        }
        position = enclosing - 1;
    }
    return skip;
}
