// A student trusts a fix, so a wrong one is worse than none. Every fix, whichever stage made it,
// passes through fix_is_safe, which asks two things:
//
// 1. A fix that the search found changes only punctuation and block words. That a program parses
//    without its `!`, or with a `+` more, says nothing of what its author meant.
// 2. No fix removes a comment, or parts it from its code.
#include "grammar/recovery/safety.h"

#include "grammar/advice/advice.h"
#include "support/characters.h"

#include <string.h>

// Some marks are operators in other languages, as in `v[1:]`, and so may be added but not removed.
static const char removable_marks[] = "()[];, \t\n";
static const char insertable_marks[] = "()[];,:| \t\n";

// The length of the block word that `text` starts with, or 0.
static size_t block_word_length(const Advice *advice, const char *text) {
    const char *const words[] = {advice->block_opener, advice->block_closer,
                                 advice->other_block_words[0], advice->other_block_words[1]};
    for (size_t i = 0; i < G_N_ELEMENTS(words) && words[i]; i++) {
        const size_t length = strlen(words[i]);
        if (strncmp(text, words[i], length) == 0 &&
            !(is_word_character(text[0]) && is_word_character(text[length]))) {
            return length;
        }
    }
    return 0;
}

static bool is_punctuation(const Advice *advice, const char *text, const char *marks) {
    for (size_t length = 1; length > 0; text += length) {
        text += strspn(text, marks);
        length = block_word_length(advice, text);
    }
    return *text == '\0';
}

static bool changes_only_punctuation(const Unit *unit, const Edit *edit) {
    const Advice *advice = unit->language->front_end->advice;
    g_autofree char *removed =
        g_strndup(unit->source->text + edit->span.start, span_length(edit->span));
    return is_punctuation(advice, removed, removable_marks) && !strchr(removed, ':') &&
           is_punctuation(advice, edit->text, insertable_marks);
}

// In `f(n--);` and `n = a // 2;` the comment was meant as code, and holds what seems to be missing.
static bool may_be_code(const Unit *unit, Span comment) {
    g_autofree char *text = g_strndup(unit->source->text + comment.start, span_length(comment));
    return (g_str_has_prefix(text, "--") || g_str_has_prefix(text, "//")) &&
           (text[2] != ' ' || !is_prose(text) || strpbrk(text + 2, ";()[]{<=>"));
}

static bool keeps_comment(const Unit *unit, const Edit *edit) {
    // To remove the line end after a comment would make the next line part of it.
    const uint32_t start = edit->span.start;
    const bool joins_lines =
        start > 0 && start < edit->span.end && unit->source->text[start] == '\n';
    const Span comment = first_comment_after(unit, start - joins_lines);
    if (span_length(comment) == 0) {
        return true;
    }
    if (comment.start < edit->span.end) {
        return false;
    }
    const char *between = unit->source->text + edit->span.end;
    const size_t distance = comment.start - edit->span.end;
    const bool splits_its_line = strchr(edit->text, '\n') && !memchr(between, '\n', distance);
    const bool ends_at_it = span_length(edit->span) == 0 && strspn(between, " \t") == distance;
    return !splits_its_line && !(ends_at_it && may_be_code(unit, comment));
}

// Code that moves to another line would leave behind a comment beside it or above it.
static bool moves_code_past_comment(const Unit *unit, const GArray *edits) {
    const Span extent = edits_extent(edits);
    const Span last_line = source_line_around(unit->source, extent.end);
    const Span comment = first_comment_after(unit, extent.start);
    return g_array_index(edits, Edit, edits->len - 1).text[0] == '\0' &&
           extent.start < last_line.start && span_length(comment) > 0 &&
           comment.start < last_line.end;
}

bool fix_is_safe(const Unit *unit, const GArray *edits, FixOrigin origin) {
    for (guint i = 0; i < edits->len; i++) {
        const Edit *edit = &g_array_index(edits, Edit, i);
        if ((origin == FIX_FROM_SEARCH && !changes_only_punctuation(unit, edit)) ||
            !keeps_comment(unit, edit)) {
            return false;
        }
    }
    return edits->len < 2 || !moves_code_past_comment(unit, edits);
}

void withdraw_unsafe_fixes(Unit *unit) {
    Diagnostics *diagnostics = unit->diagnostics;
    diagnostics_distrust(diagnostics, unit->damage);
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *item = &g_array_index(diagnostics->items, Diagnostic, i);
        Span line = source_line_around(unit->source, item->span.start);
        line.start += line.start < line.end; // the line above may be damaged up to its line end
        // The fix of a foreign comment changes the marks around it, and keeps its text.
        if (item->code != CODE_FOREIGN_COMMENT &&
            (diagnostics_distrusts(diagnostics, line) ||
             !fix_is_safe(unit, item->edits, FIX_FROM_RULE))) {
            g_array_set_size(item->edits, 0);
        }
    }
    diagnostics_distrust(diagnostics, NULL);
}
