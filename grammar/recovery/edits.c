// The candidates that have no reason but that they may parse.
#include "grammar/advice/vocabulary.h"
#include "grammar/recovery/repair.h"

static Repair edit(uint32_t position, uint32_t removed, SymbolNumber inserted) {
    return (Repair){.kind = REPAIR_EDIT,
                    .position = position,
                    .removed = removed,
                    .pieces = {{.symbol = inserted}},
                    .piece_count = inserted != 0};
}

static void append(Repair *repair, SymbolNumber symbol) {
    repair->pieces[repair->piece_count++].symbol = symbol;
}

// A word after the line is enough: it may be the next mistake. A line that is indented further goes
// on with the statement.
bool try_missing_terminator(Search *search) {
    TokenStream *stream = search->stream;
    const uint32_t error = search->error;
    const StreamToken *next = token_at(stream, error);
    const SymbolNumber synonym = synonym_at(stream, error);
    if (error == 0 || !next->starts_line ||
        next->indentation > token_at(stream, error - 1)->indentation ||
        (synonym && accepts_at(stream, error, synonym))) {
        return false;
    }
    const LrStack stack = lr_feed(&stream->driver, next->stack, stream->terminator, error);
    if (stack == LR_REJECTED) {
        return false;
    }
    Repair repair = edit(error, 0, stream->terminator);
    repair.reach = parse_ahead(search, stack, error);
    if (repair.reach == error && !g_ascii_isalpha(*text_at(stream, error)) &&
        next->token.symbol != SYMBOL_END_OF_FILE) {
        return false;
    }
    g_array_append_val(search->candidates, repair);
    return true;
}

static void try_single_edits(Search *search, uint32_t position) {
    TokenStream *stream = search->stream;
    try_repair(search, edit(position, 1, 0));
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < stream->terminal_count; symbol++) {
        if (accepts_at(stream, position, symbol)) {
            try_repair(search, edit(position, 0, symbol));
            try_repair(search, edit(position, 1, symbol));
        }
    }
}

// Two marks typed in the wrong order, as in `f(x;)`.
static void try_swap(Search *search) {
    const TokenStream *stream = search->stream;
    const uint32_t first = search->error;
    if (first + 1 < search->horizon && !token_at(stream, first + 1)->starts_line &&
        spelling_of(stream, symbol_at(stream, first)) &&
        spelling_of(stream, symbol_at(stream, first + 1))) {
        Repair repair = edit(first, 2, 0);
        repair.pieces[repair.piece_count++] = (Piece){.first = first + 1, .end = first + 2};
        repair.pieces[repair.piece_count++] = (Piece){.first = first, .end = first + 1};
        try_repair(search, repair);
    }
}

static void try_empty_parentheses(Search *search) {
    TokenStream *stream = search->stream;
    const uint32_t name = search->error - 1;
    if (search->error > 0 && is_name_at(stream, name) &&
        (facts_at(stream, name)->is_routine || declares_a_name(stream, name))) {
        Repair repair = edit(search->error, 0, terminal_spelled(stream->lexicon, "("));
        append(&repair, terminal_spelled(stream->lexicon, ")"));
        try_repair(search, repair);
    }
}

static Repair closers_at(const TokenStream *stream, uint32_t position, uint32_t count) {
    Repair repair = edit(position, 0, 0);
    for (uint32_t i = 0; i < MIN(count, MAX_PIECES / 2); i++) {
        append(&repair, stream->closer);
        if (stream->lexicon->rules->line_end) {
            append(&repair, stream->terminator);
        }
    }
    return repair;
}

// A block that is opened or closed amiss may be noticed only at the end of its routine.
static void try_block_edits(Search *search, uint32_t position) {
    const TokenStream *stream = search->stream;
    const SymbolNumber symbol = symbol_at(stream, position);
    const bool is_far = position < search->window_start;
    if (token_at(stream, position)->starts_line || follows_boundary(stream, position)) {
        try_repair(search, closers_at(stream, position, 1));
    }
    if (is_far && position > 0 && !follows_boundary(stream, position)) {
        try_repair(search, edit(position, 0, stream->opener));
    }
    if (is_far && (symbol == stream->opener || symbol == stream->closer)) {
        try_single_edits(search, position);
    }
    if (symbol == stream->closer && symbol_at(stream, position + 1) == stream->terminator) {
        try_repair(search, edit(position, 2, 0));
    }
}

// As in Python, a block may end where a line is indented less.
static void try_closing_at_dedent(Search *search) {
    list_dedent_closers(search);
    const GArray *closers = search->dedent_closers;
    for (uint32_t i = 0; i < closers->len && search->routine_start + i <= search->error; i++) {
        const uint8_t count = g_array_index(closers, uint8_t, i);
        if (count > 0) {
            Repair repair = closers_at(search->stream, search->routine_start + i, count);
            repair.follows_indentation = true;
            try_repair(search, repair);
            return;
        }
    }
}

// The token that leads soonest to the end of the open phrases; 0 if there is none. An operator
// would only call for more.
static SymbolNumber finishing_token(TokenStream *stream, LrStack stack) {
    const Lexicon *lexicon = stream->lexicon;
    const SymbolNumber best[] = {
        terminal_spelled(lexicon, ")"),
        terminal_spelled(lexicon, "]"),
        stream->terminator,
        stream->closer,
        lexicon->rules->integer,
        lexicon->rules->name,
        terminal_spelled(lexicon, stream->unit->language->assignment),
        native_terminal(lexicon, "procedure"), // a program may need one
    };
    for (size_t i = 0; i < G_N_ELEMENTS(best); i++) {
        if (best[i] && lr_expects(&stream->driver, stack, best[i])) {
            return best[i];
        }
    }
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < stream->terminal_count; symbol++) {
        if (spelling_of(stream, symbol) && !is_operator(stream, symbol) &&
            lr_expects(&stream->driver, stack, symbol)) {
            return symbol;
        }
    }
    return 0;
}

// Where a line or a statement ends too soon, supplies tokens until the next one can be taken.
static void try_finishing_phrases(Search *search) {
    TokenStream *stream = search->stream;
    const StreamToken *next = token_at(stream, search->error);
    const SymbolNumber symbol = next->token.symbol;
    const bool is_break = next->starts_line || symbol == stream->terminator ||
                          symbol == stream->closer || symbol == stream->opener;
    if (symbol != SYMBOL_END_OF_FILE && (!is_break || is_between_routines(stream, search->error))) {
        return;
    }
    Repair repair = edit(search->error, 0, 0);
    LrStack stack = next->stack;
    for (SymbolNumber supplied;
         repair.piece_count < MAX_PIECES && (supplied = finishing_token(stream, stack));) {
        append(&repair, supplied);
        stack = lr_feed(&stream->driver, stack, supplied, search->error);
        if (lr_accepts(&stream->driver, stack, symbol) && try_repair(search, repair)) {
            return;
        }
    }
}

// Of candidates that cost the same, the first wins, so those nearest to the error come first.
void try_edits(Search *search) {
    try_closing_at_dedent(search);
    for (uint32_t position = search->error + 1; position-- > search->window_start;) {
        try_single_edits(search, position);
    }
    try_swap(search);
    try_empty_parentheses(search);
    try_finishing_phrases(search);
    for (uint32_t position = search->error + 1; position-- > search->routine_start;) {
        try_block_edits(search, position);
    }
}
