// The main loop of recovery: parse up to an error, find its repair (search.c), report it, make it,
// and go on. One mistake is to draw one error, so a repair that only follows from an earlier
// mistake is made in silence.
#include "grammar/advice/vocabulary.h"
#include "grammar/recovery/repair.h"
#include "grammar/recovery/safety.h"

// Some repairs draw no error, so the limit on errors alone would not bound the work.
enum {
    MAX_REPAIRS = 4 * MAX_ERRORS
};

typedef struct {
    TokenStream *stream;
    GArray *edits;   // Edit: the fixes so far
    Repair previous; // the last repair that was made
    Span reported;   // where the last error was reported
} Recovery;

static void record_declaration(TokenStream *stream, uint32_t position) {
    if (is_name_at(stream, position) && declares_a_name(stream, position)) {
        const bool is_routine = is_spelt(stream, symbol_at(stream, position + 1), "(");
        facts_at(stream, position)->is_routine |= is_routine;
        facts_at(stream, position)->is_variable |= !is_routine;
    }
}

// `if (c)`, `begin`, and `end` after `return` parse as names, and their error would show too late.
static bool is_foreign_keyword(TokenStream *stream, uint32_t position) {
    const SymbolNumber meant = synonym_at(stream, position);
    if (!meant || stream_read(stream, position + 2) < position + 2) {
        return false;
    }
    const StreamToken *token = token_at(stream, position);
    if (meant == stream->closer) {
        return token->starts_line && accepts_at(stream, position, stream->terminator);
    }
    const bool is_call = stream->unit->source->text[token->token.span.end] == '(';
    const LrStack after = lr_feed(&stream->driver, token->stack, meant, position);
    return (meant == stream->opener ? !is_call : meant == native_terminal(stream->lexicon, "if")) &&
           lr_accepts(&stream->driver, after, symbol_at(stream, position + 1));
}

// Parses from `position`, and returns that of the next error, or one past the end of the file.
static uint32_t parse_from(TokenStream *stream, uint32_t position) {
    const bool has_errors = stream->scanner->reading.has_errors;
    LrStack stack = position == 0 ? LR_INITIAL : token_at(stream, position)->stack;
    for (; position < stream_read(stream, position + 1); position++) {
        StreamToken *token = token_at(stream, position);
        token->stack = stack;
        stack = lr_feed(&stream->driver, stack, token->token.symbol, position);
        token->starts_statement = stack != LR_REJECTED && top_starts_statement(stream, stack);
        if (stack == LR_REJECTED || (has_errors && is_foreign_keyword(stream, position))) {
            break;
        }
        if (position > 0 && has_errors) {
            record_declaration(stream, position - 1);
        }
    }
    return position;
}

// An unclosed string or comment may have swallowed what the parser misses.
static bool follows_lexical_error(const TokenStream *stream, uint32_t error, const Repair *repair) {
    const bool is_midway = !follows_boundary(stream, error);
    return !has_reason(repair) &&
           (!repair->is_certain || repair->removed > 0 ||
            symbol_at(stream, error) == SYMBOL_END_OF_FILE) &&
           (token_at(stream, repair->position)->has_lexical_error ||
            token_at(stream, error)->has_lexical_error ||
            token_at(stream, error - is_midway)->has_lexical_error);
}

static bool follows_guess(const TokenStream *stream, uint32_t error) {
    for (uint32_t i = statement_start(stream, error); i <= error; i++) {
        if (token_at(stream, i)->is_guessed) {
            return true;
        }
    }
    return false;
}

static const char *message_of(const Repair *repair) {
    return repair->habit ? repair->habit->message : NULL;
}

// As with the commas of `f(a, b, c)`.
static bool repeats_on_its_line(const TokenStream *stream, const Repair *repair,
                                const Repair *previous) {
    uint32_t line_start = repair->position + MAX(repair->removed, 1) - 1;
    while (line_start > previous->position && !token_at(stream, line_start)->starts_line) {
        line_start--;
    }
    return has_reason(repair) && has_reason(previous) && line_start == previous->position &&
           statement_start(stream, repair->position) <= previous->position &&
           g_strcmp0(message_of(repair), message_of(previous)) == 0 &&
           (message_of(repair) || repair->pieces[0].symbol == previous->pieces[0].symbol);
}

// Where the error is that `repair` goes on mending; NULL if there is none. That is the same slip
// earlier on the line, or the missing opener of the block that `repair` closes.
static const Span *continued_error(const Recovery *recovery, const Repair *repair) {
    const TokenStream *stream = recovery->stream;
    if (repair->kind == REPAIR_EDIT && repair->pieces[0].symbol == stream->closer) {
        const StreamToken *opener = find_opener(stream, repair->position, stream->closer);
        const bool is_supplied =
            opener && (opener->is_then || span_length(opener->token.span) == 0);
        return is_supplied ? &opener->token.span : NULL;
    }
    return repeats_on_its_line(stream, repair, &recovery->previous) ? &recovery->reported : NULL;
}

static bool is_consequence(const Recovery *recovery, uint32_t error, const Repair *repair) {
    const TokenStream *stream = recovery->stream;
    if (repair->kind == REPAIR_RESERVED_WORD) {
        return g_hash_table_contains(stream->reserved_names, name_at(stream, repair->position));
    }
    // No guess can have put foreign text in the file, though a skip may have left some of a habit.
    const bool stands_alone = repair->kind < REPAIR_EDIT &&
                              recovery->previous.kind != REPAIR_SKIP &&
                              removes_foreign_text(stream, repair);
    const bool extends_habit = repair->kind == REPAIR_HABIT &&
                               recovery->previous.kind == REPAIR_HABIT &&
                               repair->position >= recovery->previous.position &&
                               token_at(stream, repair->position)->is_inserted;
    return extends_habit || follows_lexical_error(stream, error, repair) ||
           (!stands_alone && follows_guess(stream, error));
}

static void add_damage(const TokenStream *stream, Span span) {
    g_array_append_val(stream->unit->damage, span);
}

// The scanner complains of a foreign word's accent, and cannot know that the whole word must go.
static void withdraw_lexical_errors(const TokenStream *stream, const Repair *repair) {
    const uint32_t end = repair->position + repair->removed;
    const bool is_trailing_text =
        repair->kind == REPAIR_SKIP && symbol_at(stream, end) == SYMBOL_END_OF_FILE;
    for (uint32_t i = repair->position; i < end; i++) {
        const bool is_explained = repair->habit
                                      ? span_of(stream, i).start < repair->blamed.end &&
                                            !is_kept(i, repair->pieces, repair->piece_count)
                                      : has_reason(repair) || is_trailing_text;
        if (token_at(stream, i)->has_lexical_error && is_explained) {
            diagnostics_withdraw(stream->unit->diagnostics, span_of(stream, i));
        }
    }
}

// Returns whether the checker may take the repaired statement for the author's own.
static bool report_with_fix(Recovery *recovery, const Search *search, const Repair *repair) {
    const TokenStream *stream = recovery->stream;
    Diagnostics *diagnostics = stream->unit->diagnostics;
    g_autoptr(GArray) edits = repair->is_certain ? repair_as_edits(stream, repair) : NULL;
    const FixOrigin origin = repair->is_exact ? FIX_FROM_RULE : FIX_FROM_SEARCH;
    const bool is_safe = edits && fix_is_safe(stream->unit, edits, origin);
    // A fix that overlaps an earlier one waits for the next round of --fix.
    const guint count = is_safe && edits_merge(recovery->edits, edits) ? edits->len : 0;

    const Span *continued = continued_error(recovery, repair);
    const bool is_reported = !continued && !is_consequence(recovery, search->error, repair);
    if (is_reported) {
        withdraw_lexical_errors(stream, repair);
        report_repair(search, repair, count > 0 ? edits : NULL);
        recovery->reported =
            repair->habit || repair->removed == 0 ? repair->blamed : removed_span(stream, repair);
    }
    // The author is not told that this one changed the heading, nor then what follows from that.
    if (!is_reported && repair->habit && repair->position < recovery->previous.position) {
        add_damage(stream, span_at(repair->blamed.end));
    }
    for (guint i = 0; i < count; i++) {
        const Edit *edit = &g_array_index(edits, Edit, i);
        if (is_reported) {
            report_fix(diagnostics, edit->span, edit->text);
        } else if (continued) {
            report_further_fix(diagnostics, *continued, edit->span, edit->text);
        }
    }
    const bool adds_punctuation =
        repair->removed == 0 && !is_operator(stream, repair->pieces[0].symbol);
    return is_safe || (edits && (repair->is_exact || adds_punctuation));
}

static void make_repair(TokenStream *stream, const Repair *repair, bool is_guess) {
    const uint32_t position = repair->position;
    if (is_guess && repair->removed > 0) {
        add_damage(stream, removed_span(stream, repair));
    }
    if (is_guess && repair->habit) {
        add_damage(stream, repair->blamed);
    }
    if (repair->kind == REPAIR_RESERVED_WORD) {
        g_hash_table_add(stream->reserved_names, (gpointer)name_at(stream, position));
    }
    const guint rest = stream->tokens->len - position - repair->removed;
    stream_splice(stream, position, repair->removed, repair->pieces, repair->piece_count);
    for (uint32_t i = position; i < stream->tokens->len - rest; i++) {
        token_at(stream, i)->is_then =
            repair->kind == REPAIR_HABIT && symbol_at(stream, i) == stream->opener;
    }
    const bool ends_statement = repair->piece_count == 0 && !follows_boundary(stream, position);
    token_at(stream, position - ends_statement)->is_guessed |= is_guess;
}

// Each statement that holds a guess, with the whole phrase that an error token stands for.
static void list_guessed_statements(const TokenStream *stream) {
    const uint32_t count = stream->tokens->len;
    for (uint32_t i = 0; i < count; i++) {
        if (!token_at(stream, i)->is_guessed) {
            continue;
        }
        uint32_t first = statement_start(stream, i);
        if (symbol_at(stream, i) == SYMBOL_ERROR_TOKEN && i + 1 < count) {
            first = MIN(first, stream->driver.frames[token_at(stream, i + 1)->stack].position);
        }
        while (i + 1 < count && !follows_boundary(stream, i + 1) &&
               !token_at(stream, i + 1)->starts_statement) {
            i++;
        }
        add_damage(stream, span_of_tokens(stream, first, i + 1));
    }
}

static void give_up(TokenStream *stream, uint32_t error) {
    if (span_length(stream->scanner->first_brace_block) > 0) {
        stream_read(stream, UINT32_MAX); // the fix of braces must have every one of them
    }
    stream_splice(stream, error, 0, &(Piece){.symbol = SYMBOL_ERROR_TOKEN}, 1);
    g_array_set_size(stream->tokens, error + 2);
    const uint32_t end = token_at(stream, error)->text_end;
    *token_at(stream, error + 1) = (StreamToken){
        .token = {span_at(end), SYMBOL_END_OF_FILE}, .text_end = end, .is_inserted = true};
    stream->is_abandoned = true;
}

void repair_stream(TokenStream *stream) {
    g_autoptr(GArray) edits = edits_new();
    Recovery recovery = {.stream = stream, .edits = edits};
    uint32_t error = parse_from(stream, 0);
    for (uint32_t count = 1; error < stream->tokens->len; count++) {
        Search search = {.stream = stream, .error = error};
        const Repair repair = find_repair(&search);
        const bool is_trusted = report_with_fix(&recovery, &search, &repair);
        if (repair.kind == REPAIR_NONE || count == MAX_REPAIRS ||
            stream->unit->diagnostics->has_dropped_errors) {
            give_up(stream, error);
            break;
        }
        make_repair(stream, &repair, !is_trusted);
        recovery.previous = repair;
        error = parse_from(stream, repair.position);
    }
    list_guessed_statements(stream);
}
