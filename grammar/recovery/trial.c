// The trial parse of a candidate repair: how far does the parser get once it is made?
#include "grammar/recovery/repair.h"

// Whoever writes one foreign word writes many, so a trial reads each as its synonym, if that fits.
// Up to the error, that would get a repair past it which mends nothing.
static LrStack feed_as_meant(const Search *search, const Repair *repair, LrStack stack,
                             uint32_t position) {
    TokenStream *stream = search->stream;
    const bool is_lenient = position > search->error || repair->follows_indentation;
    const SymbolNumber synonym = is_lenient ? synonym_at(stream, position) : 0;
    const LrStack after =
        synonym ? lr_feed(&stream->driver, stack, synonym, position) : LR_REJECTED;
    const bool fits =
        after != LR_REJECTED && position + 1 < search->horizon &&
        (synonym_at(stream, position + 1) || token_at(stream, position + 1)->starts_line ||
         lr_accepts(&stream->driver, after, symbol_at(stream, position + 1)));
    return fits ? after : lr_feed(&stream->driver, stack, symbol_at(stream, position), position);
}

static LrStack close_dedented_blocks(const Search *search, LrStack stack, uint32_t position) {
    TokenStream *stream = search->stream;
    const uint32_t index = position - search->routine_start;
    const GArray *closers = search->dedent_closers;
    for (uint8_t i = 0; index < closers->len && i < g_array_index(closers, uint8_t, index); i++) {
        stack = lr_feed(&stream->driver, stack, stream->closer, position);
        if (stream->lexicon->rules->line_end) {
            stack = lr_feed(&stream->driver, stack, stream->terminator, position);
        }
    }
    return stack;
}

// Whoever forgets one terminator forgets many, so a trial supplies those that lines lack. One
// that was lacking at the error anyway must not get an earlier edit past it: that would never end.
static uint32_t run_trial(const Search *search, const Repair *repair, LrStack stack) {
    TokenStream *stream = search->stream;
    uint32_t position = repair->position + repair->removed;
    for (; position < search->horizon; position++) {
        if (repair->follows_indentation && position > repair->position) {
            stack = close_dedented_blocks(search, stack, position);
        }
        LrStack next = feed_as_meant(search, repair, stack, position);
        if (next == LR_REJECTED && position >= search->error + has_reason(repair) &&
            token_at(stream, position)->starts_line &&
            (position != search->error || repair->position == position ||
             !accepts_at(stream, position, stream->terminator))) {
            stack = lr_feed(&stream->driver, stack, stream->terminator, position);
            next = feed_as_meant(search, repair, stack, position);
            stream->driver.mistake_count += next != LR_REJECTED;
        }
        if (next == LR_REJECTED) {
            break;
        }
        stack = next;
    }
    return position;
}

uint32_t parse_ahead(const Search *search, LrStack stack, uint32_t position) {
    LrDriver *driver = &search->stream->driver;
    const uint32_t frame_count = driver->frame_count;
    const uint32_t reach =
        run_trial(search, &(Repair){.kind = REPAIR_HABIT, .position = position}, stack);
    driver->frame_count = frame_count;
    return reach;
}

// The text that a repair keeps may hold the next mistake, which is then as far as it reaches.
static uint32_t reach_of(const Search *search, const Repair *repair) {
    TokenStream *stream = search->stream;
    LrStack stack = token_at(stream, repair->position)->stack;
    for (const Piece *piece = repair->pieces; piece < repair->pieces + repair->piece_count;
         piece++) {
        if (piece->symbol) {
            stack = lr_feed(&stream->driver, stack, piece->symbol, repair->position);
        }
        for (uint32_t i = piece->first; i < piece->end && stack != LR_REJECTED; i++) {
            stack = feed_as_meant(search, repair, stack, i);
            if (stack == LR_REJECTED && has_reason(repair)) {
                return i;
            }
        }
    }
    return stack == LR_REJECTED ? 0 : run_trial(search, repair, stack);
}

bool removes_foreign_text(const TokenStream *stream, const Repair *repair) {
    uint32_t dropped = 0;
    for (uint32_t i = repair->position; i < repair->position + repair->removed; i++) {
        if (!is_kept(i, repair->pieces, repair->piece_count)) {
            dropped += spelling_of(stream, symbol_at(stream, i)) ? 1 : 2;
        }
    }
    return dropped > 1;
}

bool changes_blocks(const TokenStream *stream, const Repair *repair) {
    const SymbolNumber inserted = repair->pieces[0].symbol;
    const SymbolNumber removed = repair->removed > 0 ? symbol_at(stream, repair->position) : 0;
    return inserted == stream->opener || inserted == stream->closer || removed == stream->opener ||
           removed == stream->closer;
}

bool is_forced(TokenStream *stream, const Repair *repair) {
    const SymbolNumber symbol = repair->pieces[0].symbol;
    return repair->removed == 0 && repair->piece_count == 1 && !is_spelt(stream, symbol, "(") &&
           is_only_choice(stream, repair->position, symbol);
}

static bool finishes_statement(const Search *search, const Repair *repair, uint32_t resumed) {
    for (uint32_t i = resumed + 1; i <= repair->reach && i < search->horizon; i++) {
        if (follows_boundary(search->stream, i) || token_at(search->stream, i)->starts_line) {
            return true;
        }
    }
    return repair->reach == search->horizon;
}

bool is_evident(const TokenStream *stream, const Repair *repair) {
    const Habit *habit = repair->habit;
    const bool knows_context =
        habit && repair->is_exact &&
        (habit->before || (habit->where != ANYWHERE && habit->where != FOR_PARENTHESIS));
    return knows_context || (has_reason(repair) && removes_foreign_text(stream, repair));
}

// A repair must get the parser past the error. An edit with no reason must also finish the
// statement, unless it is forced. A foreign keyword that parses as a name must be replaced.
static bool passes_trial(const Search *search, const Repair *repair) {
    TokenStream *stream = search->stream;
    const uint32_t end = repair->position + repair->removed;
    const uint32_t resumed = MAX(search->error, end);
    if (accepts_at(stream, search->error, symbol_at(stream, search->error))) {
        return repair->position == search->error && end > search->error && repair->reach >= end;
    }
    if (!has_reason(repair)) {
        return finishes_statement(search, repair, resumed) ||
               (repair->reach > resumed + 1 && is_forced(stream, repair));
    }
    if (repair->reach > search->error) {
        return repair->reach > resumed || repair->removed > 1 || repair->pieces[1].end > 0 ||
               is_evident(stream, repair);
    }
    // In `if x` and `while !a`, the token at the error is a second slip.
    const bool is_first_of_two =
        repair->habit ? repair->habit->where == FOR_PARENTHESIS && repair->position == search->error
                      : end == search->error && is_name_at(stream, end - 1);
    return repair->reach == search->error && repair->is_exact && is_first_of_two;
}

bool try_repair(Search *search, Repair repair) {
    TokenStream *stream = search->stream;
    // Only a habit of several tokens may take out what an earlier repair put in.
    for (uint32_t i = repair.position; i < repair.position + repair.removed; i++) {
        if (symbol_at(stream, i) == SYMBOL_END_OF_FILE ||
            (token_at(stream, i)->is_inserted && !(repair.habit && repair.removed > 1))) {
            return false;
        }
    }
    const uint32_t frame_count = stream->driver.frame_count;
    stream->driver.mistake_count = 0;
    repair.reach = reach_of(search, &repair);
    repair.mistakes = has_reason(&repair) ? 0 : stream->driver.mistake_count;
    stream->driver.frame_count = frame_count;
    if (!passes_trial(search, &repair)) {
        return false;
    }
    g_array_append_val(search->candidates, repair);
    return true;
}
