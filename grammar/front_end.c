#include "grammar/front_end.h"

#include "grammar/parser.h"
#include "lexer/reading.h"

// What yyparse returns.
enum {
    PARSE_ACCEPTED,
    PARSE_REJECTED,
    PARSE_TOO_DEEP,
};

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

static void refuse_height(Unit *unit) {
    report(unit->diagnostics, CODE_TOO_DEEP, span_at(unit->too_tall->anchor),
           "the program nests too deeply here; the limit is %d levels, and each operator or "
           "branch of a chain counts as one",
           MAX_TREE_HEIGHT);
    unit->program = NULL;
}

static void refuse_depth(Unit *unit, Span span) {
    report(unit->diagnostics, CODE_TOO_DEEP, span,
           "the program nests too deeply here; the limit is %d symbols waiting on the parser's "
           "stack, and each open bracket is one",
           MAX_PARSER_DEPTH);
    unit->program = NULL;
}

typedef struct {
    int status;
    Span stopped_at;
} ParseOutcome;

// The fast way, from the scanner straight into the parser. It stops at the first syntax error.
static ParseOutcome parse_directly(Unit *unit, Reading reading) {
    const FrontEnd *front_end = unit->language->front_end;
    Scanner scanner;
    scanner_open(&scanner, unit, front_end->lexicon, reading);
    Parser parser = {.scanner = &scanner};
    const int status = front_end->parse(&parser, unit);
    scanner_close(&scanner);
    return (ParseOutcome){status, scanner.previous.span};
}

// Warnings do not count, even under --werror: they must not change how the file is read.
static bool has_failed(const Unit *unit, ParseOutcome outcome) {
    return diagnostics_has_mistakes(unit->diagnostics) || outcome.status == PARSE_REJECTED;
}

// Forgets all that a parse has left in the unit.
static void start_over(Unit *unit) {
    Diagnostics *diagnostics = unit->diagnostics;
    g_array_set_size(diagnostics->items, 0);
    diagnostics->error_count = 0;
    diagnostics->has_dropped_errors = false;
    g_array_set_size(unit->damage, 0);
    names_free(unit->names);
    arena_clear(&unit->arena);
    unit->names = names_new();
    unit->program = NULL;
    unit->too_tall = NULL;
    unit->is_rearranged = false;
}

static gint compare_tokens(gconstpointer first, gconstpointer second) {
    const uint32_t a = ((const Token *)first)->span.start;
    const uint32_t b = ((const Token *)second)->span.start;
    return (a > b) - (a < b);
}

// Reports every mistake, mends the tokens into a program that parses, and parses that.
static ParseOutcome parse_with_recovery(Unit *unit, Reading reading, GArray *steps) {
    const FrontEnd *front_end = unit->language->front_end;
    Scanner scanner;
    scanner_open(&scanner, unit, front_end->lexicon, reading);
    TokenStream stream = stream_open(&scanner);
    repair_stream(&stream);
    scanner_close(&scanner);
    g_array_sort(stream.discarded, compare_tokens);

    Parser parser = {.automaton = front_end->automaton, .stream = &stream, .steps = steps};
    // An error production must not blame the user for what a repair wrote.
    diagnostics_distrust(unit->diagnostics, unit->damage);
    const int status = front_end->parse(&parser, unit);
    diagnostics_distrust(unit->diagnostics, NULL);
    observe_end(&parser, status == PARSE_ACCEPTED);
    const ParseOutcome outcome = {status, span_of(&stream, MAX(parser.next_position, 1) - 1)};
    if (status != PARSE_ACCEPTED || unit->diagnostics->has_dropped_errors) {
        unit->program = NULL;
    }
    stream_close(&stream);
    return outcome;
}

void parse_unit(Unit *unit, CommentStyle comments, GArray *steps) {
    unit->comments = comments;
    Reading reading = {.nests_comments = comments == COMMENTS_NESTED};
    ParseOutcome outcome = parse_directly(unit, reading);
    if (has_failed(unit, outcome)) {
        reading = choose_reading(unit, unit->language->front_end->lexicon, comments);
        if (reading.warns_of_nesting) {
            start_over(unit);
            outcome = parse_directly(unit, reading);
        }
        reading.has_errors = has_failed(unit, outcome);
    }
    if (reading.has_errors || (steps && outcome.status == PARSE_ACCEPTED)) {
        start_over(unit);
        outcome = parse_with_recovery(unit, reading, steps);
    }
    if (unit->too_tall) {
        refuse_height(unit);
    } else if (outcome.status == PARSE_TOO_DEEP) {
        refuse_depth(unit, outcome.stopped_at);
    }
}
