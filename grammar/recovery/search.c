// Finds the repair for one syntax error, by the method of Burke and Fisher ("A practical method for
// LR and LL syntactic error diagnosis and recovery", 1987).
//
// The parser notices a mistake at the token that it cannot take, but the mistake may be earlier.
// So the stack is kept at every token, and the search goes back over a window of them. It makes
// candidates of three sorts:
//
// - Simple repairs: a known habit or a misspelt word (habits.c), or one token inserted, deleted or
//   replaced (edits.c).
// - Scope repairs: the tokens that would finish the open phrases (edits.c).
// - If there is no other, a secondary repair: the whole phrase is skipped (skip.c).
//
// Each candidate gets a trial parse (trial.c), to see how far it lets the parser go.
// The one with the lowest total_cost wins. It is certain if a table vouches for it, or if no other
// candidate is about as good.
#include "grammar/recovery/repair.h"

enum {
    // How unlikely each slip is. One that a table lists costs nothing.
    COST_MISSPELLING = 6,
    COST_EDIT = 12,         // plus the cost of each of these:
    COST_CLOSING = 8,       // a closing bracket, or a terminator at the end of a line, is missing
    COST_DECLARED_NAME = 9, // the name in a declaration is
    COST_SYMBOL = 10,
    COST_LITERAL = 12,
    COST_OPENING = 12,
    COST_NAME = 13,
    COST_MID_LINE_TERMINATOR = 14,
    COST_FURTHER_TOKEN = 7, // each missing token after the first
    COST_DELETION = 11,
    COST_SWAP = 15,
    COST_BEFORE_ERROR = 3, // the parser noticed it late
    COST_SKIP = 45,

    // What counts against a candidate, compared with the others.
    COST_TOKEN_SHORT = 3, // each token by which its trial stops sooner, up to MAX_SHORTFALL
    COST_MISTAKE = 10,
    COST_MISPLACED_LINE = 4, // up to MAX_SHORTFALL too
    MAX_SHORTFALL = 12,

    CLEAR_LEAD = 11, // a slip that costs this much more than another is no rival to it
};

static uint32_t insertion_cost(TokenStream *stream, const Repair *repair) {
    const SymbolNumber symbol = repair->pieces[0].symbol;
    const uint32_t next = repair->position + repair->removed;
    if (symbol == stream->lexicon->rules->name) {
        return declares_a_name(stream, repair->position) ? COST_DECLARED_NAME : COST_NAME;
    }
    if (symbol == stream->terminator) {
        return token_at(stream, next)->starts_line ? COST_CLOSING : COST_MID_LINE_TERMINATOR;
    }
    if (stream->lexicon->terminals[symbol].is_literal) {
        return COST_LITERAL;
    }
    if (symbol == stream->opener || is_spelt(stream, symbol, "(")) {
        return COST_OPENING;
    }
    return opener_of(stream, symbol) ? COST_CLOSING : COST_SYMBOL;
}

static uint32_t slip_cost(const Search *search, const Repair *repair) {
    if (has_reason(repair)) {
        return repair->habit || repair->is_exact ? 0 : COST_MISSPELLING;
    }
    if (repair->kind == REPAIR_SKIP) {
        return COST_SKIP;
    }
    if (repair->pieces[0].end > 0 || adds_empty_parentheses(search->stream, repair)) {
        return COST_EDIT + (repair->removed > 0 ? COST_SWAP : 0U);
    }
    uint32_t cost = COST_EDIT + (repair->removed > 0 ? COST_DELETION : 0U) +
                    (repair->position < search->error ? COST_BEFORE_ERROR : 0U);
    if (repair->piece_count > 0) {
        const bool only_closes = repair->pieces[0].symbol == search->stream->closer;
        cost += insertion_cost(search->stream, repair) +
                (only_closes ? 0 : COST_FURTHER_TOKEN * (repair->piece_count - 1));
    }
    return cost;
}

// A trial that gets to the horizon is well ahead of one that stops just before it.
static uint32_t distance(const Search *search, uint32_t reach) {
    return reach == search->horizon ? reach + MAX_SHORTFALL : reach;
}

static uint32_t excess(uint32_t value, uint32_t other) {
    return value > other ? MIN(value - other, MAX_SHORTFALL) : 0;
}

static uint32_t total_cost(const Search *search, const Repair *repair, const Repair *record) {
    // Advice with no reading has had no trial. It holds whatever follows, as a forced token does.
    const bool is_exempt = repair->reach == 0 || is_forced(search->stream, repair);
    const uint32_t shortfall =
        excess(distance(search, record->reach), distance(search, repair->reach));
    return slip_cost(search, repair) + COST_TOKEN_SHORT * (is_exempt ? 0 : shortfall) +
           COST_MISTAKE * excess(repair->mistakes, record->mistakes) +
           COST_MISPLACED_LINE * excess(repair->misplaced, record->misplaced);
}

static Repair *candidate(const Search *search, guint index) {
    return &g_array_index(search->candidates, Repair, index);
}

// Returns the best that any candidate did in each respect.
static Repair measure_candidates(const Search *search) {
    Repair record = {.mistakes = UINT32_MAX, .misplaced = UINT32_MAX};
    const uint32_t unchanged = count_misplaced_lines(search, &(Repair){.position = search->error});
    for (guint i = 0; i < search->candidates->len; i++) {
        record.reach = MAX(record.reach, candidate(search, i)->reach);
    }
    for (guint i = 0; i < search->candidates->len; i++) {
        Repair *repair = candidate(search, i);
        if (repair->kind == REPAIR_EDIT) {
            repair->misplaced = changes_blocks(search->stream, repair)
                                    ? count_misplaced_lines(search, repair)
                                    : unchanged;
        }
        if (repair->reach == record.reach) {
            record.mistakes = MIN(record.mistakes, repair->mistakes);
            record.misplaced =
                MIN(record.misplaced, repair->kind == REPAIR_EDIT ? repair->misplaced : UINT32_MAX);
        }
    }
    return record;
}

// To delete either of `))` is the same, and so is to add a third at either side of them.
static bool have_same_result(const TokenStream *stream, const Repair *a, const Repair *b) {
    const SymbolNumber symbol =
        a->piece_count ? a->pieces[0].symbol : symbol_at(stream, a->position);
    if (a->removed != b->removed || a->pieces[0].symbol != b->pieces[0].symbol ||
        (a->piece_count == 0) != (b->piece_count == 0) ||
        (a->removed > 0 && a->piece_count > 0 && a->position != b->position)) {
        return false;
    }
    const uint32_t end = MAX(a->position, b->position) + (a->piece_count == 0);
    for (uint32_t i = MIN(a->position, b->position); i < end; i++) {
        if (symbol_at(stream, i) != symbol &&
            (symbol != stream->closer ||
             symbol_at(stream, i) != stream->lexicon->rules->line_end)) {
            return false;
        }
    }
    return true;
}

// Indentation rules a candidate out only where it is faultless under the winner.
static bool has_rival(const Search *search, const Repair *winner) {
    const uint32_t limit = slip_cost(search, winner) + CLEAR_LEAD;
    for (guint i = 0; i < search->candidates->len; i++) {
        const Repair *other = candidate(search, i);
        if (other->reach >= winner->reach && other->mistakes <= winner->mistakes &&
            (winner->misplaced > 0 || other->misplaced == 0) && slip_cost(search, other) < limit &&
            !have_same_result(search->stream, winner, other)) {
            return true;
        }
    }
    return false;
}

// The search tries each single edit at each place, but several tokens at one place only. Where
// several brackets are missing, they may have other places that it has not seen.
static bool leaves_no_doubt(const Search *search, const Repair *edit) {
    TokenStream *stream = search->stream;
    const bool joins_statements = edit->removed > 0 && edit->position < search->error &&
                                  symbol_at(stream, edit->position) == stream->terminator;
    const uint32_t next = edit->position + edit->removed;
    const bool splits_line =
        edit->pieces[0].symbol == stream->terminator && !token_at(stream, next)->starts_line &&
        (is_name_at(stream, next) || symbol_at(stream, next) == stream->opener);
    if (edit->has_rival || joins_statements || splits_line) {
        return false;
    }
    if (changes_blocks(stream, edit) && edit->pieces[0].end == 0) {
        return edit->misplaced == 0 || (edit->position == search->error && edit->piece_count == 1);
    }
    return edit->piece_count < 2 || edit->removed > 0 || adds_empty_parentheses(stream, edit);
}

static Repair cheapest_candidate(const Search *search) {
    const Repair record = measure_candidates(search);
    Repair best = {0};
    uint32_t lowest = UINT32_MAX;
    for (guint i = 0; i < search->candidates->len; i++) {
        const uint32_t cost = total_cost(search, candidate(search, i), &record);
        if (cost < lowest) {
            lowest = cost;
            best = *candidate(search, i);
        }
    }
    best.has_rival = best.kind == REPAIR_EDIT && has_rival(search, &best);
    best.is_certain = best.kind == REPAIR_EDIT ? leaves_no_doubt(search, &best) : best.is_exact;
    return best;
}

// Text after the end of the program, or a statement outside any routine, may be just that. It may
// also show that a block was closed too early, so skipping it is only one more candidate.
static void try_skipping_misplaced_text(Search *search) {
    TokenStream *stream = search->stream;
    Repair skip = {.kind = REPAIR_SKIP, .position = search->error, .reach = search->horizon};
    if (is_only_choice(stream, search->error, SYMBOL_END_OF_FILE)) {
        skip.removed = stream_read(stream, UINT32_MAX) - 1 - search->error;
        g_array_append_val(search->candidates, skip);
    } else if (is_statement_outside(search) &&
               token_at(stream, search->error)->indentation <=
                   token_at(stream, statement_start(stream, search->routine_start))->indentation) {
        skip = find_skip(search, 0);
        g_array_append_val(search->candidates, skip);
    }
}

static uint32_t find_routine_start(const TokenStream *stream, uint32_t error) {
    uint32_t position = error;
    while (position > 0 && position + FAR > error &&
           (position == error || symbol_at(stream, position) != stream->opener ||
            is_within(stream, position, stream->opener))) {
        position--;
    }
    return position;
}

Repair find_repair(Search *search) {
    TokenStream *stream = search->stream;
    const uint32_t error = search->error;
    search->candidates = g_array_new(FALSE, FALSE, sizeof(Repair));
    search->dedent_closers = g_array_new(FALSE, TRUE, sizeof(uint8_t));
    search->horizon = stream_read(stream, error + HORIZON);
    search->routine_start = find_routine_start(stream, error);
    search->window_start =
        MAX(statement_start(stream, error - MIN(error, NEAR)), error - MIN(error, MAX_WINDOW));

    // A forgotten terminator and foreign text are so common that no mere edit is to displace
    // them, which one could do by swallowing the next mistake too.
    bool is_explained = try_missing_terminator(search);
    try_known_slips(search, error + !is_explained);
    for (guint i = 0; i < search->candidates->len; i++) {
        const Repair *repair = candidate(search, i);
        is_explained |= slip_cost(search, repair) == 0 &&
                        (repair->kind == REPAIR_SKIP || is_evident(stream, repair));
    }
    if (!is_explained) {
        try_edits(search);
        try_skipping_misplaced_text(search);
    }
    const Repair best = cheapest_candidate(search);
    g_clear_pointer(&search->candidates, g_array_unref);
    g_clear_pointer(&search->dedent_closers, g_array_unref);
    return best.kind == REPAIR_NONE ? find_skip(search, 0) : best;
}
