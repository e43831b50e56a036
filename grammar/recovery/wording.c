#include "grammar/recovery/wording.h"

#include "grammar/recovery/pattern.h"

#include <string.h>

enum {
    LONGEST_SHOWN_FIX = 60 // bytes
};

static Span removed_span(const Draft *draft, const Repair *repair) {
    return stretch_of(draft, repair->position, repair->position + repair->removed);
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
    const SymbolNumber symbol = repair->pieces[0].symbol;
    const char *spelling = spelling_of(draft, symbol);
    const bool is_single = repair->piece_count == 1;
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
    } else if (g_strcmp0(spelling, "(") == 0 &&
               g_strcmp0(spelling_of(draft, repair->pieces[1].symbol), ")") == 0) {
        report(diagnostics, CODE_MISSING_TOKEN, gap,
               "missing '()': a routine has them even with nothing to put inside");
    } else if (symbol == draft->lexicon->rules->name && declares_a_name(draft, position)) {
        report(diagnostics, CODE_MISSING_TOKEN, gap, "missing the name of what is being declared");
    } else {
        report_unexpected(draft, error, true);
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
    const char *meant = spelling_of(draft, repair->pieces[0].symbol);
    const bool is_far = repair->position < error && statement_start(draft, repair->position) <
                                                        statement_start(draft, error - 1);
    if (!meant || symbol_at(draft, repair->position) == SYMBOL_INVALID_TOKEN ||
        (repair->has_rival && !is_far)) {
        report_unexpected(draft, is_far ? repair->position : error, false);
        return;
    }
    const char *written = spelling_of(draft, symbol_at(draft, repair->position));
    if (repair->position == error && !opener_of(draft, repair->pieces[0].symbol)) {
        if (written) {
            report(draft->unit->diagnostics, CODE_UNEXPECTED_TOKEN, span_of(draft, error),
                   "'%s' belongs here, not '%s'", meant, written);
        } else {
            report_unexpected(draft, error, false);
        }
        return;
    }
    g_autofree char *expected = g_strdup_printf("'%s'", meant);
    g_autofree char *found = describe_found(draft, repair->position);
    report(draft->unit->diagnostics, CODE_UNEXPECTED_TOKEN, span_of(draft, repair->position),
           "expected %s, but found %s", expected, found);
    if (opener_of(draft, repair->pieces[0].symbol)) {
        note_opener(draft, repair->position, repair->pieces[0].symbol);
    }
}

static void report_edit(Draft *draft, uint32_t error, const Repair *repair) {
    if (repair->removed == 0) {
        report_insertion(draft, error, repair);
    } else if (repair->piece_count == 0) {
        report_deletion(draft, error, repair);
    } else if (repair->pieces[0].end > 0) {
        report(draft->unit->diagnostics, CODE_UNEXPECTED_TOKEN, removed_span(draft, repair),
               "these two are in the wrong order: '%s' comes before '%s'",
               spelling_of(draft, symbol_at(draft, repair->position + 1)),
               spelling_of(draft, symbol_at(draft, repair->position)));
    } else {
        report_replacement(draft, error, repair);
    }
}

static void report_respelling(const Draft *draft, const Repair *repair) {
    const Unit *unit = draft->unit;
    const Span span = removed_span(draft, repair);
    const int length = (int)span_length(span);
    const char *written = text_at(draft, repair->position);
    const char *meant = spelling_of(draft, repair->pieces[0].symbol);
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
}

// A message speaks in general, so a fix that rearranges the author's own text is shown too.
static void report_habit(const Draft *draft, const Repair *repair, const GArray *fix) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    const Habit *habit = repair->habit.habit;
    const bool only_adds =
        habit->read_as && habit->read_as[0] == '(' && strstr(habit->written, "UNBRACKETED");
    const DiagnosticCode code = habit->inside ? CODE_MISPLACED : CODE_FOREIGN_SYNTAX;
    const Span span = repair->habit.span;
    report(diagnostics, only_adds ? CODE_MISSING_TOKEN : code, span, "%s",
           translate(diagnostics->locale, habit->message));
    if (!fix || fix->len == 0 || !habit->read_as || !strpbrk(habit->read_as, "${") || only_adds) {
        return;
    }
    const Span edited = edits_extent(fix);
    const Span whole = removed_span(draft, repair);
    g_autoptr(GString) text = g_string_new(NULL);
    append_edited(text, draft->unit->source->text,
                  (Span){MIN(whole.start, edited.start), MAX(whole.end, edited.end)}, fix);
    if (text->len <= LONGEST_SHOWN_FIX && !strchr(text->str, '\n')) {
        report_note(diagnostics, span, "here, that is '%s'", g_strstrip(text->str));
    }
}

// The parser notices a word that is alone on its line only at the next token, wherever that is.
static bool report_lone_word(const Draft *draft, uint32_t error) {
    const SymbolNumber next = symbol_at(draft, error);
    const Lexeme *word = lexeme_at(draft, MAX(error, 1) - 1);
    if (error == 0 || word->token.symbol != draft->lexicon->rules->name || !word->starts_line ||
        !word->starts_statement || word->is_supplied ||
        !(lexeme_at(draft, error)->starts_line || next == draft->terminator ||
          next == SYMBOL_END_OF_FILE)) {
        return false;
    }
    const char *name = word->value.identifier.name->text;
    report(draft->unit->diagnostics, CODE_UNEXPECTED_TOKEN, word->token.span,
           "'%s' alone is not a statement: a call is written '%s()', and a remark starts with '%s'",
           name, name, draft->lexicon->rules->line_comment);
    return true;
}

static void report_skip(Draft *draft, uint32_t error) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    if (is_only_choice(draft, error, SYMBOL_END_OF_FILE)) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, span_of(draft, error),
               "the program ends at '%s', and only comments may follow it",
               spelling_of(draft, symbol_at(draft, error - 1)));
    } else if (is_command_outside(draft, error)) {
        report(diagnostics, CODE_MISPLACED, span_of(draft, error),
               "a statement must be inside a routine, such as '%s'",
               draft->unit->language->entry.model);
    } else {
        report_unexpected(draft, error, false);
    }
}

static void note_unchecked(const Draft *draft, uint32_t error, const Repair *repair) {
    Diagnostics *diagnostics = draft->unit->diagnostics;
    Source *source = draft->unit->source;
    const GArray *items = diagnostics->items;
    if (diagnostics->last_was_dropped || symbol_at(draft, error) == SYMBOL_END_OF_FILE) {
        return;
    }
    const Span reported = g_array_index(items, Diagnostic, items->len - 1).span;
    if (repair->kind == REPAIR_NONE) {
        report_note(diagnostics, reported,
                    "the file was read only up to here, and its names and types were not checked");
    } else if (repair->kind == REPAIR_SKIP) {
        const uint32_t end = gap_before(draft, repair->position + repair->removed).end;
        const uint32_t line = source_position(source, end).line;
        if (line > source_position(source, reported.start).line) {
            report_note(diagnostics, reported, "the text from here to line %u was not checked",
                        line);
        }
    }
}

static void report_mistake(Draft *draft, uint32_t error, const Repair *repair) {
    switch (repair->kind) {
    case REPAIR_SYNONYM:
    case REPAIR_MISSPELLING:
        report_respelling(draft, repair);
        break;
    case REPAIR_RESERVED_WORD:
        report(draft->unit->diagnostics, CODE_RESERVED_WORD, removed_span(draft, repair),
               "'%s' is a reserved word, and cannot be a name: choose another",
               name_at(draft, repair->position)->text);
        break;
    case REPAIR_EDIT:
        report_edit(draft, error, repair);
        break;
    default:
        report_skip(draft, error);
    }
}

void report_repair(Draft *draft, uint32_t error, const Repair *repair, const GArray *fix) {
    if (repair->habit.habit) {
        report_habit(draft, repair, fix);
    } else if (fix || repair_has_reason(repair) || !report_lone_word(draft, error)) {
        report_mistake(draft, error, repair);
    }
    note_unchecked(draft, error, repair);
}
