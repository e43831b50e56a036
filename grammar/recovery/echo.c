#include "grammar/recovery/echo.h"

static bool is_on_same_line(const Draft *draft, uint32_t first, uint32_t last) {
    while (last > first && !lexeme_at(draft, last)->starts_line) {
        last--;
    }
    return last == first;
}

static bool follows_a_lexical_error(const Draft *draft, uint32_t error, const Repair *repair) {
    const bool is_midway = !follows_boundary(draft, error);
    if (!repair_has_reason(repair) &&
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

// As with the commas of `f(a, b, c)`.
static bool repeats_on_its_line(const Draft *draft, const Repair *repair, const Repair *previous) {
    return repair_has_reason(repair) && repair->kind == previous->kind &&
           repair->habit.habit == previous->habit.habit &&
           repair->inserted[0] == previous->inserted[0] && repair->position >= previous->position &&
           statement_start(draft, repair->position) <= previous->position &&
           is_on_same_line(draft, previous->position, repair->position);
}

static bool closes_a_supplied_block(const Draft *draft, const Repair *repair) {
    if (repair->kind != REPAIR_EDIT || repair->inserted[0] != draft->closer) {
        return false;
    }
    const Lexeme *opener = find_opener(draft, repair->position, draft->closer);
    return opener && span_length(opener->token.span) == 0;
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
    const bool stands_alone = repair->kind < REPAIR_PARENTHESES &&
                              repair_removes_foreign_text(draft, repair) &&
                              (previous->kind == REPAIR_HABIT || !previous->habit.habit);
    return follows_a_lexical_error(draft, error, repair) ||
           repeats_on_its_line(draft, repair, previous) || closes_a_supplied_block(draft, repair) ||
           (!stands_alone && follows_a_guess(draft, error));
}
