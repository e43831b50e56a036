// Words the error that a repair undoes. Where the repair is a guess, the message says only what the
// parser expected.
#include "grammar/recovery/repair.h"

#include <string.h>

enum {
    LONGEST_SHOWN_FIX = 60 // bytes
};

// Returns the position of the opener.
static uint32_t note_opener(const TokenStream *stream, uint32_t position, SymbolNumber closer) {
    const StreamToken *opener = find_opener(stream, position, closer);
    if (!opener) {
        return 0;
    }
    report_note(stream->unit->diagnostics, opener->token.span, "this '%s' is still open",
                opener_of(stream, closer));
    return (uint32_t)(opener - token_at(stream, 0));
}

static void report_unexpected(TokenStream *stream, uint32_t error, bool is_something_missing) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const SymbolNumber symbol = symbol_at(stream, error);
    g_autofree char *expected = describe_expected(stream, error);
    g_autofree char *found = describe_found(stream, error);
    const bool is_after_line = symbol == SYMBOL_END_OF_FILE ||
                               symbol == stream->lexicon->rules->line_end ||
                               (is_something_missing && token_at(stream, error)->starts_line &&
                                !follows_boundary(stream, error));
    const Span span = is_after_line ? gap_before(stream, error) : span_of(stream, error);
    if (symbol == SYMBOL_INVALID_TOKEN && *text_at(stream, error) == ',') {
        report(diagnostics, CODE_FOREIGN_SYNTAX, span, "%s",
               translate(diagnostics->locale, stream->advice->comma_message));
    } else if (symbol == SYMBOL_INVALID_TOKEN) {
        report_stray(stream->unit, span);
    } else if (symbol == SYMBOL_END_OF_FILE && error == 0) {
        report(diagnostics, CODE_MISSING_TOKEN, span, "the file has no program; one starts at '%s'",
               stream->unit->language->entry.model);
    } else if (expected) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "expected %s, but found %s", expected,
               found);
    } else {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "did not expect %s here", found);
    }
    const Span comment = first_comment_after(stream->unit, gap_before(stream, error).end);
    if (comment.start < span_of(stream, error).start && !follows_boundary(stream, error) &&
        stream->unit->source->text[comment.start] == '{') {
        report_note(diagnostics, (Span){comment.start, comment.start + 1},
                    "what is between braces is a comment");
    }
}

static void report_missing(const TokenStream *stream, uint32_t position, SymbolNumber symbol) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const char *spelling = spelling_of(stream, symbol);
    const Span gap = gap_before(stream, position);
    const bool starts_statement =
        follows_boundary(stream, position) ||
        (token_at(stream, position)->starts_line && is_reserved_word(stream, symbol));
    if (starts_statement && symbol_at(stream, position) != SYMBOL_END_OF_FILE) {
        report(diagnostics, CODE_MISSING_TOKEN, span_of(stream, position),
               "missing '%s' before this", spelling);
    } else if (position > 0 && is_reserved_word(stream, symbol_at(stream, position - 1))) {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing '%s' after '%s'", spelling,
               spelling_of(stream, symbol_at(stream, position - 1)));
    } else {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing '%s'", spelling);
    }
}

static void report_missing_closers(const TokenStream *stream, const Repair *repair) {
    const SymbolNumber closer = repair->pieces[0].symbol;
    report(stream->unit->diagnostics, CODE_UNBALANCED, gap_before(stream, repair->position),
           "missing '%s'", spelling_of(stream, closer));
    uint32_t position = repair->position;
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        position =
            repair->pieces[i].symbol == closer ? note_opener(stream, position, closer) : position;
    }
}

static void report_insertion(TokenStream *stream, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const uint32_t position = repair->position;
    const SymbolNumber symbol = repair->pieces[0].symbol;
    const char *spelling = spelling_of(stream, symbol);
    const Span gap = gap_before(stream, position);
    const bool is_assignment = is_spelt(stream, symbol, stream->unit->language->assignment);
    const bool is_at_end = position > 0 && symbol_at(stream, position) == SYMBOL_END_OF_FILE;
    if (opener_of(stream, symbol)) {
        report_missing_closers(stream, repair);
    } else if (symbol == stream->opener && position < error) {
        report(diagnostics, CODE_UNBALANCED, gap, "missing '%s' to open this block", spelling);
    } else if (adds_empty_parentheses(stream, repair)) {
        report(diagnostics, CODE_MISSING_TOKEN, gap,
               "missing '()': a routine has them even with nothing to put inside");
    } else if (spelling &&
               (symbol == stream->terminator || is_only_choice(stream, position, symbol) ||
                (repair->is_certain && !is_assignment))) {
        report_missing(stream, position, symbol);
    } else if (symbol == stream->lexicon->rules->name && declares_a_name(stream, position)) {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing the name of what is being declared");
    } else if (is_at_end && spelling && describe_phrase(stream, position, symbol)) {
        g_autofree char *found = describe_found(stream, position);
        report(diagnostics, CODE_UNEXPECTED_TOKEN, gap, "expected %s, but found %s",
               translate(diagnostics->locale, describe_phrase(stream, position, symbol)), found);
    } else {
        report_unexpected(stream, error, true);
    }
}

static void report_deletion(TokenStream *stream, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const SymbolNumber symbol = symbol_at(stream, repair->position);
    const Span span = span_of(stream, repair->position);
    const char *spelling = spelling_of(stream, symbol);
    if (opener_of(stream, symbol)) {
        report(diagnostics, CODE_UNBALANCED, span, "this '%s' has no '%s' to close", spelling,
               opener_of(stream, symbol));
    } else if (symbol == stream->opener && repair->position < error) {
        report(diagnostics, CODE_UNBALANCED, span, "this '%s' has no '%s' to close it", spelling,
               stream->advice->block_closer);
    } else if (spelling && (repair->position < error || follows_boundary(stream, error) ||
                            !repair->has_rival)) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span, "this '%s' is out of place", spelling);
    } else {
        report_unexpected(stream, error, false);
    }
}

static void report_replacement(TokenStream *stream, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const uint32_t position = repair->position;
    const SymbolNumber symbol = repair->pieces[0].symbol;
    const char *meant = spelling_of(stream, symbol);
    const char *written = spelling_of(stream, symbol_at(stream, position));
    if (!meant || !written || repair->has_rival) {
        const bool is_far = position < error && position < statement_start(stream, error - 1);
        report_unexpected(stream, is_far ? position : error, false);
    } else if (opener_of(stream, symbol)) {
        g_autofree char *expected = g_strdup_printf("'%s'", meant);
        g_autofree char *found = describe_found(stream, position);
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span_of(stream, position),
               "expected %s, but found %s", expected, found);
        note_opener(stream, position, symbol);
    } else {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span_of(stream, position),
               "'%s' belongs here, not '%s'", meant, written);
    }
}

static void report_respelling(const TokenStream *stream, const Repair *repair) {
    const Unit *unit = stream->unit;
    const Span span = removed_span(stream, repair);
    const int length = (int)span_length(span);
    const char *written = text_at(stream, repair->position);
    const char *meant = spelling_of(stream, repair->pieces[0].symbol);
    if (repair->kind != REPAIR_MISSPELLING) {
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
}

// The message is general, so a note shows what the fix makes of the author's own text.
static void report_habit(const TokenStream *stream, const Repair *repair, const GArray *fix) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const Habit *habit = repair->habit;
    const bool only_adds = habit->where == FOR_PARENTHESIS;
    const bool is_misplaced = habit->inside && !g_str_equal(habit->inside, "(");
    const DiagnosticCode code = is_misplaced ? CODE_MISPLACED : CODE_FOREIGN_SYNTAX;
    const Span span = repair->blamed;
    report(diagnostics, only_adds ? CODE_MISSING_TOKEN : code, span, "%s",
           translate(diagnostics->locale, habit->message));
    if (!fix || only_adds || !strchr(habit->read_as, '$')) {
        return;
    }
    const Span edited = edits_extent(fix);
    const Span whole = removed_span(stream, repair);
    g_autoptr(GString) text = g_string_new(NULL);
    append_edited(text, stream->unit->source->text,
                  (Span){MIN(whole.start, edited.start), MAX(whole.end, edited.end)}, fix);
    if (text->len <= LONGEST_SHOWN_FIX && !strchr(text->str, '\n')) {
        report_note(diagnostics, span, "here, that is '%s'", g_strstrip(text->str));
    }
}

// The parser notices a word that is alone on its line only at the next token, wherever that is.
static bool report_lone_word(const TokenStream *stream, uint32_t error) {
    const SymbolNumber next = symbol_at(stream, error);
    const StreamToken *word = token_at(stream, MAX(error, 1) - 1);
    if (error == 0 || word->token.symbol != stream->lexicon->rules->name || !word->starts_line ||
        !word->starts_statement || word->is_inserted ||
        !(token_at(stream, error)->starts_line || next == stream->terminator ||
          next == SYMBOL_END_OF_FILE)) {
        return false;
    }
    const char *name = word->value.identifier.name->text;
    const char *format = facts_at(stream, error - 1)->is_variable
                             ? N_("'%s' is a variable, and alone it is not a statement: assign to "
                                  "it, print it or remove it")
                             : N_("'%s' alone is not a statement: a call is written '%s()', and a "
                                  "remark starts with '%s'");
    report(stream->unit->diagnostics, CODE_UNEXPECTED_TOKEN, word->token.span, format, name, name,
           stream->lexicon->rules->line_comment);
    return true;
}

static void report_skip(const Search *search) {
    TokenStream *stream = search->stream;
    const uint32_t error = search->error;
    Diagnostics *diagnostics = stream->unit->diagnostics;
    if (is_only_choice(stream, error, SYMBOL_END_OF_FILE)) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span_of(stream, error),
               "the program ends at '%s', and only comments may follow it",
               spelling_of(stream, symbol_at(stream, error - 1)));
    } else if (is_statement_outside(search)) {
        report(diagnostics, CODE_MISPLACED, span_of(stream, error),
               "a statement must be inside a routine, such as '%s'",
               stream->unit->language->entry.model);
    } else {
        report_unexpected(stream, error, false);
    }
}

static void report_unexplained(const Search *search, const Repair *repair) {
    TokenStream *stream = search->stream;
    if (repair->kind != REPAIR_EDIT) {
        report_skip(search);
    } else if (repair->removed == 0) {
        report_insertion(stream, search->error, repair);
    } else if (repair->piece_count == 0) {
        report_deletion(stream, search->error, repair);
    } else if (repair->pieces[0].end > 0) {
        report(stream->unit->diagnostics, CODE_UNEXPECTED_TOKEN, removed_span(stream, repair),
               "these two are in the wrong order: '%s' comes before '%s'",
               spelling_of(stream, symbol_at(stream, repair->position + 1)),
               spelling_of(stream, symbol_at(stream, repair->position)));
    } else {
        report_replacement(stream, search->error, repair);
    }
}

static void note_unchecked(const TokenStream *stream, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = stream->unit->diagnostics;
    const GArray *items = diagnostics->items;
    if (diagnostics->last_was_dropped || symbol_at(stream, error) == SYMBOL_END_OF_FILE) {
        return;
    }
    const Span reported = g_array_index(items, Diagnostic, items->len - 1).span;
    if (repair->kind == REPAIR_NONE) {
        report_note(diagnostics, reported,
                    "the file was read only up to here, and its names and types were not checked");
    } else if (repair->kind == REPAIR_SKIP) {
        const uint32_t end = gap_before(stream, repair->position + repair->removed).end;
        const uint32_t line = source_position(stream->unit->source, end).line;
        if (line > source_position(stream->unit->source, reported.start).line) {
            report_note(diagnostics, reported, "the text from here to line %u was not checked",
                        line);
        }
    }
}

void report_repair(const Search *search, const Repair *repair, const GArray *fix) {
    TokenStream *stream = search->stream;
    if (repair->habit && repair->habit->message) {
        report_habit(stream, repair, fix);
    } else if (repair->kind == REPAIR_RESERVED_WORD) {
        report(stream->unit->diagnostics, CODE_RESERVED_WORD, removed_span(stream, repair),
               "'%s' is a reserved word, and cannot be a name: choose another",
               name_at(stream, repair->position)->text);
    } else if (has_reason(repair)) {
        report_respelling(stream, repair);
    } else if (fix || !report_lone_word(stream, search->error)) {
        report_unexplained(search, repair);
    }
    note_unchecked(stream, search->error, repair);
}
