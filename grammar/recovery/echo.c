#include "grammar/recovery/echo.h"

static bool is_on_same_line(const Draft *draft, uint32_t first, uint32_t last) {
    while (last > first && !lexeme_at(draft, last)->starts_line) {
        last--;
    }
    return last == first;
}

static bool follows_a_lexical_error(const Draft *draft, uint32_t error, const Repair *repair) {
    const bool is_midway = !follows_boundary(draft, error);
    if (!repair_has_reason(repair) && !repair->is_certain &&
        (lexeme_at(draft, repair->position)->is_refused || lexeme_at(draft, error)->is_refused ||
         lexeme_at(draft, error - is_midway)->is_refused)) {
        return true;
    }
    // An unclosed string or comment may have swallowed what the parser misses.
    const GArray *damage = draft->unit->damage;
    for (guint i = 0; i < damage->len; i++) {
        const Span span = g_array_index(damage, Span, i);
        if (span.end == span_of(draft, error).end ||
            (is_midway && spans_touch(span, gap_before(draft, error)))) {
            return true;
        }
    }
    return false;
}

static const char *message_of(const Repair *repair) {
    return repair->habit.habit ? repair->habit.habit->message : "";
}

// As with the commas of `f(a, b, c)`.
static bool repeats_on_its_line(const Draft *draft, const Repair *repair, const Repair *previous) {
    const bool is_alike =
        repair->habit.habit || repair->pieces[0].symbol == previous->pieces[0].symbol;
    const uint32_t last = repair->position + MAX(repair->removed, 1) - 1;
    return repair_has_reason(repair) && repair->kind == previous->kind && is_alike &&
           g_str_equal(message_of(repair), message_of(previous)) && last >= previous->position &&
           statement_start(draft, repair->position) <= previous->position &&
           is_on_same_line(draft, previous->position, last);
}

static bool builds_on_a_habit(const Draft *draft, const Repair *repair, const Repair *previous) {
    return repair->kind == REPAIR_HABIT && previous->kind == REPAIR_HABIT &&
           repair->position >= previous->position &&
           lexeme_at(draft, repair->position)->is_supplied;
}

// The opener that `repair` closes, if a repair supplied that too.
static const Lexeme *supplied_opener(const Draft *draft, const Repair *repair) {
    if (repair->kind != REPAIR_EDIT || repair->pieces[0].symbol != draft->closer) {
        return NULL;
    }
    const Lexeme *opener = find_opener(draft, repair->position, draft->closer);
    return opener && (opener->is_worded || span_length(opener->token.span) == 0) ? opener : NULL;
}

Span continued_error(const Draft *draft, const Repair *repair, const Repair *previous,
                     Span reported) {
    const Lexeme *opener = supplied_opener(draft, repair);
    if (opener) {
        return opener->token.span;
    }
    return repeats_on_its_line(draft, repair, previous) ? reported : span_at(0);
}

static bool follows_a_guess(const Draft *draft, uint32_t error) {
    for (uint32_t i = statement_start(draft, error); i <= error; i++) {
        if (lexeme_at(draft, i)->is_doubtful) {
            return true;
        }
    }
    return false;
}

bool is_echo(const Draft *draft, uint32_t error, const Repair *repair, const Repair *previous) {
    if (repair->kind == REPAIR_RESERVED_WORD) {
        return g_hash_table_contains(draft->reserved_names, name_at(draft, repair->position));
    }
    // No guess can have put foreign text in the file; but a habit may have covered it.
    const bool stands_alone = repair->kind < REPAIR_EDIT &&
                              repair_removes_foreign_text(draft, repair) &&
                              (previous->kind == REPAIR_HABIT || !previous->habit.habit);
    return follows_a_lexical_error(draft, error, repair) ||
           repeats_on_its_line(draft, repair, previous) || supplied_opener(draft, repair) ||
           builds_on_a_habit(draft, repair, previous) ||
           (!stands_alone && follows_a_guess(draft, error));
}
