// A missing closer can be supplied at many places, and all of them parse. Indentation tells which
// one the author meant.
#include "grammar/recovery/search.h"

enum {
    MAX_OPEN_BLOCKS = 64,
    LOOK_BACK = 2000, // tokens
};

typedef struct {
    uint16_t outer; // the indentation of its opener's line
    uint16_t inner; // that of its first line; 0 until there is one
} Block;

typedef struct {
    const Draft *draft;
    Block open[MAX_OPEN_BLOCKS];
    uint32_t depth;
    SymbolNumber previous;
    uint32_t misplaced; // lines that are out of step with their block
} Layout;

static void place_line(Layout *layout, SymbolNumber first, uint16_t indentation) {
    Block *block = &layout->open[layout->depth - 1];
    if (first == layout->draft->closer) {
        layout->misplaced += indentation != block->outer;
        return;
    }
    block->inner = block->inner ? block->inner : indentation;
    const bool is_new_statement = layout->previous == layout->draft->terminator;
    layout->misplaced +=
        indentation <= block->outer || (is_new_statement && indentation > block->inner);
}

static void place(Layout *layout, SymbolNumber symbol, uint16_t indentation, bool starts_line) {
    if (starts_line && layout->depth > 0 && layout->depth <= MAX_OPEN_BLOCKS) {
        place_line(layout, symbol, indentation);
    }
    if (symbol == layout->draft->opener) {
        if (layout->depth < MAX_OPEN_BLOCKS) {
            layout->open[layout->depth] = (Block){.outer = indentation};
        }
        layout->depth++;
    } else if (symbol == layout->draft->closer && layout->depth > 0) {
        layout->depth--;
    }
    layout->previous = symbol;
}

static void place_lexemes(Layout *layout, uint32_t from, uint32_t to) {
    for (uint32_t i = from; i < to; i++) {
        const Lexeme *lexeme = lexeme_at(layout->draft, i);
        place(layout, lexeme->token.symbol, lexeme->indentation, lexeme->starts_line);
    }
}

uint32_t count_misplaced_lines(const Search *search, const Repair *repair) {
    const Draft *draft = search->draft;
    const uint32_t position = repair->position;
    Layout layout = {.draft = draft};
    place_lexemes(&layout, search->error - MIN(search->error, LOOK_BACK), position);

    // What is inserted joins the line before; what replaces a token takes its place.
    const Lexeme *host = lexeme_at(draft, position - (repair->removed == 0 && position > 0));
    for (uint32_t i = 0; i < repair->inserted_count; i++) {
        place(&layout, repair->inserted[i], host->indentation,
              i == 0 && repair->removed > 0 && host->starts_line);
    }
    place_lexemes(&layout, position + repair->removed, repair->reach);
    return layout.misplaced;
}

bool blocks_are_indented(const Search *search) {
    const Draft *draft = search->draft;
    int32_t balance = 0;
    for (uint32_t i = search->error - MIN(search->error, LOOK_BACK) + 1; i < search->horizon; i++) {
        const Lexeme *first = lexeme_at(draft, i);
        const uint32_t before =
            i - 1 - (i > 1 && symbol_at(draft, i - 1) == draft->lexicon->rules->line_end);
        if (first->starts_line && symbol_at(draft, before) == draft->opener) {
            balance += first->indentation > lexeme_at(draft, before)->indentation ? 1 : -1;
        }
    }
    return balance > 0;
}
