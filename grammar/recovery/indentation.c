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

static SymbolNumber block_mark_or_symbol(const Draft *draft, uint32_t position) {
    const SymbolNumber synonym = synonym_at(draft, position);
    return synonym == draft->opener || synonym == draft->closer ? synonym
                                                                : symbol_at(draft, position);
}

static void place_lexemes(Layout *layout, uint32_t from, uint32_t to) {
    for (uint32_t i = from; i < to; i++) {
        const Lexeme *lexeme = lexeme_at(layout->draft, i);
        place(layout, block_mark_or_symbol(layout->draft, i), lexeme->indentation,
              lexeme->starts_line);
    }
}

uint32_t count_misplaced_lines(const Search *search, const Repair *repair) {
    const Draft *draft = search->draft;
    const uint32_t position = repair->position;
    Layout layout = {.draft = draft};
    place_lexemes(&layout, search->error - MIN(search->error, LOOK_BACK), position);

    // What is inserted joins the line before; what replaces a token takes its place.
    const Lexeme *host = lexeme_at(draft, position - (repair->removed == 0 && position > 0));
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        place(&layout, repair->pieces[i].symbol, host->indentation,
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

// Whether the lexeme is left of the innermost block's lines.
static bool leaves_block(const Layout *layout, const Lexeme *lexeme, SymbolNumber symbol) {
    if (layout->depth == 0 || layout->depth > MAX_OPEN_BLOCKS) {
        return false;
    }
    const uint32_t outer = layout->open[layout->depth - 1].outer;
    const bool is_closer = symbol == layout->draft->closer;
    return symbol == SYMBOL_END_OF_FILE ||
           (lexeme->starts_line && lexeme->indentation + (uint32_t)is_closer <= outer);
}

// Parses on with a closer wherever a line leaves its block.
Repair close_by_margin(const Search *search) {
    Draft *draft = search->draft;
    Simulation *simulation = &draft->simulation;
    const uint32_t kept = simulation->frame_count;
    const Repair closer = closers_at(draft, 0, 1);
    Layout layout = {.draft = draft};
    Stack stack = STACK_INITIAL;
    uint32_t first = 0;
    uint32_t count = 0;
    uint32_t first_count = 0;
    bool is_habit = draft->closes_by_margin;
    uint32_t position = search->error - MIN(search->error, LOOK_BACK);
    for (; position < (first ? search->horizon : search->error + 1); position++) {
        const Lexeme *lexeme = lexeme_at(draft, position);
        const SymbolNumber symbol = block_mark_or_symbol(draft, position);
        for (; leaves_block(&layout, lexeme, symbol); layout.depth--) {
            if (count++ == 0) {
                first = position;
                stack = lexeme->stack;
                const Lexeme *opener = find_opener(draft, position, draft->closer);
                is_habit |= (opener && opener->is_worded) || synonym_at(draft, position);
            }
            first_count += position == first;
            for (uint32_t i = 0; i < closer.piece_count; i++) {
                stack = simulate(simulation, stack, closer.pieces[i].symbol, position);
            }
        }
        place(&layout, symbol, lexeme->indentation, false);
        const bool is_foreign =
            first && synonym_at(draft, position) && !simulation_accepts(simulation, stack, symbol);
        stack = first ? simulate(simulation, stack,
                                 is_foreign ? synonym_at(draft, position) : symbol, position)
                      : stack;
        if (stack == STACK_REJECTED) {
            break;
        }
    }
    simulation->frame_count = kept;
    if (!first || position <= search->error || !(is_habit || (count > 1 && search->is_indented))) {
        return (Repair){0};
    }
    return closers_at(draft, first, MIN(first_count, MAX_CLOSERS));
}

bool block_may_end_at(const Search *search, uint32_t position) {
    const Draft *draft = search->draft;
    const Lexeme *opener = find_opener(draft, position, draft->closer);
    const Lexeme *end = lexeme_at(draft, position);
    if (!opener || opener->indentation != end->indentation) {
        return false;
    }
    // A closer that is level with the opener may be its own, and an inner block the open one.
    for (const Lexeme *inner = opener + 1; inner < end && !opener->is_worded; inner++) {
        if (inner->token.symbol == draft->closer && inner->indentation <= opener->indentation) {
            return false;
        }
    }
    return true;
}
