#include "grammar/front_end.h"

#include "grammar/parser.h"
#include "grammar/recovery/recovery.h"
#include "lexer/reading.h"

// What yyparse returns.
enum {
    PARSE_ACCEPTED,
    PARSE_REJECTED,
    PARSE_TOO_DEEP,
};

const Automaton *language_automaton(const Language *language) {
    return language->front_end->automaton;
}

const char *token_kind_name(const Language *language, SymbolNumber symbol) {
    const Lexicon *lexicon = language->front_end->lexicon;
    for (const Category *category = lexicon->rules->categories; category && category->symbol;
         category++) {
        if (category->symbol == symbol) {
            return category->name;
        }
    }
    return lexicon->terminals[symbol].name;
}

GArray *scan_unit(Unit *unit, CommentStyle comments) {
    const Lexicon *lexicon = unit->language->front_end->lexicon;
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    Scanner scanner;
    scanner_open(&scanner, unit, lexicon, choose_reading(unit, lexicon, comments));
    for (Token token; (token = scanner_next(&scanner)).symbol != SYMBOL_END_OF_FILE;) {
        if (token.symbol == SYMBOL_INVALID_TOKEN) {
            report_stray(unit, token.span);
        } else if (span_length(token.span) > 0) {
            g_array_append_val(tokens, token);
        }
    }
    scanner_close(&scanner);
    return tokens;
}

static void refuse_nesting(Unit *unit, Span span) {
    report(unit->diagnostics, CODE_TOO_DEEP, span,
           "the program nests too deeply here; the limit is %d levels, and each operator or "
           "branch of a chain counts as one",
           MAX_TREE_HEIGHT);
    unit->program = NULL;
}

// The fast way, from the scanner straight into the parser. It is only a trial: it stops at the
// first syntax error, and whatever it finds is found again by parse_with_care.
static Verdict parse_at_speed(Unit *unit, Reading reading, Span *too_deep) {
    const FrontEnd *front_end = unit->language->front_end;
    const Trial trial = trial_begin(unit);
    Scanner scanner;
    scanner_open(&scanner, unit, front_end->lexicon, reading);
    Parser parser = {.scanner = &scanner};
    const int status = front_end->parse(&parser, unit);
    scanner_close(&scanner);
    const Verdict verdict = trial_end(trial);
    if (status == PARSE_TOO_DEEP && verdict != VERDICT_ERRORS) {
        *too_deep = scanner.previous.span;
        return VERDICT_CLEAN;
    }
    return status == PARSE_ACCEPTED ? verdict : VERDICT_ERRORS;
}

static gint compare_tokens(gconstpointer first, gconstpointer second) {
    const uint32_t a = ((const Token *)first)->span.start;
    const uint32_t b = ((const Token *)second)->span.start;
    return (a > b) - (a < b);
}

// Reports every mistake, mends the tokens into a program that parses, and parses that.
static void parse_with_care(Unit *unit, Reading reading, GArray *steps, Span *too_deep) {
    const FrontEnd *front_end = unit->language->front_end;
    Scanner scanner;
    scanner_open(&scanner, unit, front_end->lexicon, reading);
    Draft draft;
    draft_init(&draft, &scanner);
    mend_draft(&draft);
    scanner_close(&scanner);
    g_array_sort(draft.discarded, compare_tokens);

    unit->too_tall = NULL;
    Parser parser = {.automaton = front_end->automaton, .draft = &draft, .steps = steps};
    // An error production must not blame the user for what a repair wrote.
    diagnostics_distrust(unit->diagnostics, unit->damage);
    const int status = front_end->parse(&parser, unit);
    diagnostics_distrust(unit->diagnostics, NULL);
    observe_end(&parser, status == PARSE_ACCEPTED);
    if (status == PARSE_TOO_DEEP) {
        *too_deep = span_of(&draft, parser.next_lexeme - 1);
    }
    if (status != PARSE_ACCEPTED || unit->diagnostics->has_dropped_errors) {
        unit->program = NULL;
    }
    draft_clear(&draft);
}

void parse_unit(Unit *unit, CommentStyle comments, GArray *steps) {
    Span too_deep = {0};
    Reading reading = {.nests_comments = comments == COMMENTS_NESTED};
    Verdict verdict = parse_at_speed(unit, reading, &too_deep);
    if (verdict == VERDICT_ERRORS) {
        reading = choose_reading(unit, unit->language->front_end->lexicon, comments);
        if (reading.warns_of_nesting) {
            verdict = parse_at_speed(unit, reading, &too_deep);
        }
        reading.is_wary = verdict == VERDICT_ERRORS;
    }
    if (too_deep.end == 0 && (verdict != VERDICT_CLEAN || steps)) {
        parse_with_care(unit, reading, steps, &too_deep);
    }
    if (unit->too_tall) {
        refuse_nesting(unit, span_at(unit->too_tall->anchor));
    } else if (too_deep.end > 0) {
        refuse_nesting(unit, too_deep);
    }
}
