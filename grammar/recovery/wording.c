#include "grammar/recovery/wording.h"

#include <string.h>

static Span removed_span(const Draft *draft, const Repair *repair) {
    return span_join(span_of(draft, repair->position),
                     span_of(draft, repair->position + repair->removed - 1));
}

// Spaces keep a word apart from its neighbours: `a&&b` becomes `a e b`.
static void offer_fix(const Draft *draft, Span replaced, const char *text) {
    const char *source = draft->unit->source->text;
    const bool is_word = g_ascii_isalpha(text[0]);
    const bool pads_start = is_word && replaced.start > 0 &&
                            !g_ascii_isspace(source[replaced.start - 1]) &&
                            source[replaced.start - 1] != '(';
    const bool pads_end = is_word && g_ascii_isalnum(source[replaced.end]);
    g_autofree char *padded = g_strconcat(pads_start ? " " : "", text, pads_end ? " " : "", NULL);
    report_fix(draft->unit->diagnostics, replaced, padded);
}

static void note_opener(const Draft *draft, uint32_t position, SymbolNumber closer) {
    const Lexeme *opener = find_opener(draft, position, closer);
    if (opener) {
        report_note(draft->unit->diagnostics, opener->token.span, "this '%s' is still open",
                    opener_of(draft, closer));
    }
}

// For when the mistake is not known, only what the parser wanted.
static void report_unexpected(Draft *draft, uint32_t error, bool is_something_missing) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const SymbolNumber symbol = symbol_at(draft, error);
    g_autofree char *expected = describe_expected(draft, error);
    g_autofree char *found = describe_found(draft, error);
    const bool is_after_line = symbol == SYMBOL_END_OF_FILE ||
                               symbol == draft->lexicon->rules->line_end ||
                               (is_something_missing && lexeme_at(draft, error)->starts_line &&
                                !follows_boundary(draft, error));
    const Span span = is_after_line ? gap_before(draft, error) : span_of(draft, error);
    if (symbol == SYMBOL_INVALID_TOKEN) {
        report_stray(draft->unit, span);
    } else if (symbol == SYMBOL_END_OF_FILE && error == 0) {
        report(diagnostics, CODE_MISSING_TOKEN, span, "the file has no program; one starts at '%s'",
               draft->unit->language->entry.model);
    } else if (expected) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "expected %s, but found %s", expected,
               found);
    } else {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "did not expect %s here", found);
    }
    // A brace can stand between two tokens only as the start of a comment.
    uint32_t next = gap_before(draft, error).end;
    next += (uint32_t)strspn(draft->unit->source->text + next, " \t\n");
    if (next < span_of(draft, error).start && draft->unit->source->text[next] == '{' &&
        !follows_boundary(draft, error)) {
        report_note(diagnostics, (Span){next, next + 1}, "what is between braces is a comment");
    }
}

static void report_missing(const Draft *draft, uint32_t position, SymbolNumber symbol) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const char *spelling = spelling_of(draft, symbol);
    const Span gap = gap_before(draft, position);
    const bool starts_statement =
        follows_boundary(draft, position) ||
        (lexeme_at(draft, position)->starts_line && is_reserved_word(draft, symbol));
    if (starts_statement && symbol_at(draft, position) != SYMBOL_END_OF_FILE) {
        report(diagnostics, CODE_MISSING_TOKEN, span_of(draft, position),
               "missing '%s' before this", spelling);
    } else if (position > 0 && is_reserved_word(draft, symbol_at(draft, position - 1))) {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing '%s' after '%s'", spelling,
               spelling_of(draft, symbol_at(draft, position - 1)));
    } else {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing '%s'", spelling);
    }
}

static void report_insertion(Draft *draft, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const uint32_t position = repair->position;
    const SymbolNumber symbol = repair->inserted[0];
    const char *spelling = spelling_of(draft, symbol);
    const bool is_single = repair->inserted_count == 1;
    const Span gap = gap_before(draft, position);
    if (opener_of(draft, symbol)) {
        report(diagnostics, CODE_UNBALANCED, gap, "missing '%s'", spelling);
        note_opener(draft, position, symbol);
    } else if (symbol == draft->opener && position < error) {
        report(diagnostics, CODE_UNBALANCED, gap, "missing '%s' to open this block", spelling);
    } else if (spelling && is_single &&
               (symbol == draft->terminator || !repair->has_rival ||
                is_only_choice(draft, position, symbol))) {
        report_missing(draft, position, symbol);
    } else {
        report_unexpected(draft, error, true);
        return;
    }
    if (repair_is_certain(draft, repair)) {
        offer_fix(draft, gap, spelling);
    }
}

static void report_deletion(Draft *draft, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const SymbolNumber symbol = symbol_at(draft, repair->position);
    const Span span = span_of(draft, repair->position);
    const char *spelling = spelling_of(draft, symbol);
    if (opener_of(draft, symbol)) {
        report(diagnostics, CODE_UNBALANCED, span, "this '%s' has no '%s' to close", spelling,
               opener_of(draft, symbol));
    } else if (symbol == draft->opener && repair->position < error) {
        report(diagnostics, CODE_UNBALANCED, span, "this '%s' has no '%s' to close it", spelling,
               draft->advice->block_closer);
    } else if (spelling &&
               (repair->position < error || follows_boundary(draft, error) || !repair->has_rival)) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "this '%s' is out of place", spelling);
    } else {
        report_unexpected(draft, error, false);
    }
}

static void report_replacement(Draft *draft, uint32_t error, const Repair *repair) {
    const char *meant = spelling_of(draft, repair->inserted[0]);
    const bool is_far = repair->position < error && statement_start(draft, repair->position) <
                                                        statement_start(draft, error - 1);
    if (!meant || symbol_at(draft, repair->position) == SYMBOL_INVALID_TOKEN ||
        (repair->has_rival && !is_far) ||
        (repair->position == error && !opener_of(draft, repair->inserted[0]))) {
        report_unexpected(draft, is_far ? repair->position : error, false);
        return;
    }
    g_autofree char *expected = g_strdup_printf("'%s'", meant);
    g_autofree char *found = describe_found(draft, repair->position);
    report(draft->unit->diagnostics, CODE_UNEXPECTED_TOKEN, span_of(draft, repair->position),
           "expected %s, but found %s", expected, found);
    if (opener_of(draft, repair->inserted[0])) {
        note_opener(draft, repair->position, repair->inserted[0]);
    }
}

static void report_edit(Draft *draft, uint32_t error, const Repair *repair) {
    if (repair->removed == 0) {
        report_insertion(draft, error, repair);
    } else if (repair->inserted_count == 0) {
        report_deletion(draft, error, repair);
    } else {
        report_replacement(draft, error, repair);
    }
}

static void report_respelling(const Draft *draft, const Repair *repair) {
    const Unit *unit = draft->unit;
    const Span span = removed_span(draft, repair);
    const int length = (int)span_length(span);
    const char *written = text_at(draft, repair->position);
    const char *meant = spelling_of(draft, repair->inserted[0]);
    if (repair->kind == REPAIR_SYNONYM) {
        report(unit->diagnostics, CODE_FOREIGN_SYNTAX, span, "%s writes '%s' here, not '%.*s'",
               unit->language->title, meant, length, written);
    } else if (strlen(meant) == (size_t)length &&
               g_ascii_strncasecmp(written, meant, (size_t)length) == 0) {
        report(unit->diagnostics, CODE_MISSPELT_KEYWORD, span,
               "reserved words are in lower case: write '%s'", meant);
    } else {
        report(unit->diagnostics, CODE_MISSPELT_KEYWORD, span,
               "'%.*s' is not a reserved word; did you mean '%s'?", length, written, meant);
    }
    if (repair_is_certain(draft, repair)) {
        offer_fix(draft, span, meant);
    }
}

static void report_habit(const Draft *draft, const Repair *repair) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const Habit *habit = repair->habit.habit;
    report(diagnostics, habit->inside ? CODE_MISPLACED : CODE_FOREIGN_SYNTAX, repair->habit.span,
           "%s", translate(diagnostics->locale, habit->message));
}

void report_repair(Draft *draft, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    if (repair->habit.habit) {
        report_habit(draft, repair);
        return;
    }
    switch (repair->kind) {
    case REPAIR_SYNONYM:
    case REPAIR_MISSPELLING:
        report_respelling(draft, repair);
        break;
    case REPAIR_RESERVED_WORD:
        report(diagnostics, CODE_RESERVED_WORD, removed_span(draft, repair),
               "'%s' is a reserved word, and cannot be a name: choose another",
               name_at(draft, repair->position)->text);
        break;
    case REPAIR_PARENTHESES:
        report(diagnostics, CODE_MISSING_TOKEN,
               span_join(span_of(draft, repair->position), span_of(draft, repair->closed_at - 1)),
               "missing '(' and ')' around this");
        break;
    case REPAIR_EDIT:
        report_edit(draft, error, repair);
        break;
    default:
        report_unexpected(draft, error, false);
    }
}
