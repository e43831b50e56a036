// A missing closer can be supplied at many places, and all of them parse. Indentation tells which
// one the author meant. This file walks over a routine's tokens with a stack of its open blocks,
// and counts the lines that are out of step with their block.
#include "grammar/advice/vocabulary.h"
#include "grammar/recovery/repair.h"

enum {
    MAX_OPEN_BLOCKS = 64,
    ODD_RETURN = 2, // a misplaced `return` is worth this many lines
};

typedef struct {
    uint16_t outer; // the indentation of the line that opens it
    uint16_t inner; // that of its first line
    bool has_lines;
    bool is_loop;
    bool has_returned;
} OpenBlock;

typedef struct {
    const TokenStream *stream;
    SymbolNumber return_word;
    SymbolNumber loop_words[2];

    OpenBlock blocks[MAX_OPEN_BLOCKS];
    uint32_t depth;
    uint32_t open_brackets;
    uint16_t indentation; // of the last line that did not start between brackets
    SymbolNumber previous;
    SymbolNumber first_word; // of the statement
    uint32_t misplaced;
    bool has_flat_block; // one whose first line is not indented
} BlockWalk;

static BlockWalk start_walk(const Search *search) {
    const TokenStream *stream = search->stream;
    const Lexicon *lexicon = stream->lexicon;
    const uint32_t start = search->routine_start;
    const bool is_on_own_line = token_at(stream, start)->starts_line;
    return (BlockWalk){
        .stream = stream,
        .return_word = native_terminal(lexicon, "return"),
        .loop_words = {native_terminal(lexicon, "while"), native_terminal(lexicon, "for")},
        .indentation =
            token_at(stream, is_on_own_line ? start : statement_start(stream, start))->indentation,
    };
}

static OpenBlock *innermost(BlockWalk *walk) {
    return walk->depth > 0 && walk->depth <= MAX_OPEN_BLOCKS ? &walk->blocks[walk->depth - 1]
                                                             : NULL;
}

static void check_line(BlockWalk *walk, OpenBlock *block, SymbolNumber first,
                       uint16_t indentation) {
    if (first == walk->stream->closer) {
        walk->misplaced += indentation != block->outer;
    } else if (!block->has_lines) {
        block->has_lines = true;
        block->inner = indentation;
        walk->has_flat_block |= indentation <= block->outer;
    } else {
        const bool is_new_statement =
            walk->previous == walk->stream->terminator || walk->previous == walk->stream->closer;
        walk->misplaced +=
            indentation < block->inner || (is_new_statement && indentation > block->inner);
    }
}

// Nobody writes a statement after a `return`, or a loop that always returns on its first pass.
static void check_statement_start(BlockWalk *walk, OpenBlock *block, SymbolNumber first) {
    const bool is_end = first == walk->stream->closer;
    walk->misplaced += block->has_returned && (!is_end || block->is_loop) ? ODD_RETURN : 0;
    block->has_returned = first == walk->return_word;
}

static void visit(BlockWalk *walk, SymbolNumber symbol, uint16_t indentation, bool starts_line) {
    const TokenStream *stream = walk->stream;
    const SymbolNumber previous = walk->previous;
    OpenBlock *block = innermost(walk);
    if (starts_line && (walk->open_brackets == 0 || symbol == stream->closer)) {
        walk->indentation = indentation;
        if (block) {
            check_line(walk, block, symbol, indentation);
        }
    }
    if (symbol != stream->terminator &&
        (previous == stream->terminator || previous == stream->opener ||
         previous == stream->closer)) {
        walk->first_word = symbol;
        if (block) {
            check_statement_start(walk, block, symbol);
        }
    }
    if (symbol == stream->opener && walk->depth++ < MAX_OPEN_BLOCKS) {
        *innermost(walk) = (OpenBlock){.outer = walk->indentation,
                                       .is_loop = walk->first_word == walk->loop_words[0] ||
                                                  walk->first_word == walk->loop_words[1]};
    }
    walk->depth -= symbol == stream->closer && walk->depth > 0;
    walk->open_brackets += is_spelt(stream, symbol, "(");
    walk->open_brackets -= is_spelt(stream, symbol, ")") && walk->open_brackets > 0;
    walk->open_brackets *= symbol != stream->terminator && symbol != stream->opener;
    walk->previous = symbol;
}

// A foreign word such as `begin` counts as what it means.
static SymbolNumber block_symbol(const TokenStream *stream, uint32_t position) {
    const SymbolNumber synonym = synonym_at(stream, position);
    return synonym == stream->opener || synonym == stream->closer ? synonym
                                                                  : symbol_at(stream, position);
}

// After a guess, the blocks may not be the author's.
static void visit_token(BlockWalk *walk, uint32_t position) {
    const StreamToken *token = token_at(walk->stream, position);
    visit(walk, block_symbol(walk->stream, position), token->indentation, token->starts_line);
    walk->misplaced += token->is_guessed;
}

static bool is_in_routine(const Search *search, const BlockWalk *walk, uint32_t position) {
    return position < search->horizon && (position < search->error || walk->depth > 0);
}

static bool is_left_of_block(BlockWalk *walk, uint32_t position) {
    const StreamToken *token = token_at(walk->stream, position);
    const OpenBlock *block = innermost(walk);
    const bool is_closer = block_symbol(walk->stream, position) == walk->stream->closer;
    return block &&
           (token->token.symbol == SYMBOL_END_OF_FILE ||
            (token->starts_line && walk->open_brackets == 0 && block->has_lines &&
             block->inner > block->outer && token->indentation + is_closer <= block->outer));
}

static uint8_t close_at_dedent(BlockWalk *walk, uint32_t position) {
    uint8_t count = 0;
    for (; is_left_of_block(walk, position); count++) {
        visit(walk, walk->stream->closer, 0, false);
    }
    return count;
}

void list_dedent_closers(const Search *search) {
    BlockWalk walk = start_walk(search);
    for (uint32_t i = search->routine_start; is_in_routine(search, &walk, i); i++) {
        const uint8_t count = close_at_dedent(&walk, i);
        g_array_append_val(search->dedent_closers, count);
        visit_token(&walk, i);
    }
}

uint32_t count_misplaced_lines(const Search *search, const Repair *repair) {
    BlockWalk walk = start_walk(search);
    uint32_t position = search->routine_start;
    for (; position < repair->position; position++) {
        visit_token(&walk, position);
    }
    // What is inserted joins the line before; what replaces a token takes its place.
    const StreamToken *replaced = token_at(search->stream, repair->position);
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        visit(&walk, repair->pieces[i].symbol, replaced->indentation,
              i == 0 && repair->removed > 0 && replaced->starts_line);
    }
    position = repair->position + repair->removed;
    for (; is_in_routine(search, &walk, position); position++) {
        if (repair->follows_indentation) {
            close_at_dedent(&walk, position);
        }
        if (symbol_at(search->stream, position) != SYMBOL_END_OF_FILE) {
            visit_token(&walk, position);
        }
    }
    return walk.misplaced + walk.has_flat_block;
}

bool is_level_with_opener(const TokenStream *stream, uint32_t position) {
    const StreamToken *opener = find_opener(stream, position, stream->closer);
    const StreamToken *end = token_at(stream, position);
    if (!opener || opener->indentation != end->indentation) {
        return false;
    }
    // A closer that is level with the opener may be its own, and an inner block the open one.
    for (const StreamToken *inner = opener + 1; inner < end && !opener->is_then; inner++) {
        if (inner->token.symbol == stream->closer && inner->indentation <= opener->indentation) {
            return false;
        }
    }
    return true;
}
