#include "lexer/actions.h"

#include <string.h>

// Bytes. It keeps a line of very many strings from taking quadratic time.
enum {
    MAX_LOOKAHEAD = 200
};

// What `\c` stands for; NUL if it is no escape.
static char escaped(char c) {
    switch (c) {
    case 'n':
        return '\n';
    case 't':
        return '\t';
    case 'r':
        return '\r';
    case '\\':
    case '\'':
    case '"':
        return c;
    default:
        return '\0';
    }
}

static void warn_of_escape(const Scanner *scanner, uint32_t backslash) {
    const char *text = scanner->buffer + backslash;
    const uint32_t length = (uint32_t)(g_utf8_next_char(text + 1) - text);
    report(scanner->unit->diagnostics, CODE_UNKNOWN_ESCAPE, (Span){backslash, backslash + length},
           "this is not an escape, so the backslash stays in the text; write '\\\\' to mean one");
}

// The text between the quotes of the match, with its escapes decoded.
static Node *decode(const Scanner *scanner) {
    const char *text = scanner->buffer;
    char *bytes = arena_allocate(&scanner->unit->arena, span_length(scanner->span));
    uint32_t length = 0;
    bool has_warned = false;
    for (uint32_t i = scanner->span.start + 1; i + 1 < scanner->span.end; i++) {
        char c = text[i];
        if (c == '\\' && escaped(text[i + 1])) {
            c = escaped(text[++i]);
        } else if (c == '\\' && !has_warned) {
            warn_of_escape(scanner, i);
            has_warned = true;
        }
        bytes[length++] = c;
    }
    return new_string(scanner->unit, scanner->span, bytes, length);
}

void read_string(Scanner *scanner) {
    scanner->value.node = decode(scanner);
}

// Offers the same text between the language's own quotes.
static void fix_quotes(const Scanner *scanner) {
    const char quote = scanner->lexicon->rules->string_quote;
    const char *text = scanner_text(scanner);
    const char *last = g_utf8_prev_char(text + span_length(scanner->span));
    g_autoptr(GString) right = g_string_append_c(g_string_new(NULL), quote);
    for (const char *c = g_utf8_next_char(text); c < last; c++) {
        if (*c == quote) {
            g_string_append_c(right, '\\');
        } else if (*c == '\\') {
            g_string_append_c(right, *c++);
        }
        g_string_append_c(right, *c);
    }
    report_fix(scanner->unit->diagnostics, scanner->span, g_string_append_c(right, quote)->str);
}

void read_character(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Node *text = decode(scanner);
    if (text->string.length == 1) {
        scanner->value.node = new_character(unit, scanner->span, text->string.bytes[0]);
        return;
    }
    if (g_utf8_strlen(text->string.bytes, -1) == 1) {
        report(unit->diagnostics, CODE_BAD_CHARACTER, scanner->span,
               "a character must be ASCII; put '%s' in a string, between double quotes",
               text->string.bytes);
    } else {
        report(unit->diagnostics, CODE_BAD_CHARACTER, scanner->span,
               "single quotes hold exactly one character; a string goes between double quotes");
    }
    fix_quotes(scanner);
    scanner->value.node = new_leaf(unit, scanner->span, NODE_ERROR);
}

static SymbolNumber unknown_string(Scanner *scanner) {
    scanner->value.node = new_leaf(scanner->unit, scanner->span, NODE_ERROR);
    return scanner->lexicon->rules->string;
}

SymbolNumber refuse_quotes(Scanner *scanner) {
    Diagnostics *diagnostics = scanner->unit->diagnostics;
    const char quote = scanner->lexicon->rules->string_quote;
    if (quote == '\'') {
        report(diagnostics, CODE_WRONG_QUOTES, scanner->span,
               "a string goes between straight single quotes, as in 'text'");
    } else {
        report(diagnostics, CODE_WRONG_QUOTES, scanner->span,
               "a string goes between straight double quotes, as in \"text\"");
    }
    fix_quotes(scanner);
    return unknown_string(scanner);
}

static bool is_followed_by_word(const Scanner *scanner) {
    return g_unichar_isalnum(g_utf8_get_char(scanner->unit->source->text + scanner->span.end));
}

// Whether the rest of the line has an odd number of quotes.
static bool leaves_odd_quote(const Scanner *scanner) {
    const char *rest = scanner->unit->source->text + scanner->span.end;
    bool is_odd = false;
    for (const char *c = rest; *c && *c != '\n' && c < rest + MAX_LOOKAHEAD; c++) {
        is_odd ^= *c == scanner->lexicon->rules->string_quote;
    }
    return is_odd;
}

bool string_has_run_on(const Scanner *scanner) {
    return scanner->reading.has_errors && strchr(scanner_text(scanner), '\n') &&
           (is_followed_by_word(scanner) || leaves_odd_quote(scanner));
}

bool refuse_apostrophe(Scanner *scanner) {
    const Span quote = {scanner->span.end - 1, scanner->span.end};
    if (!scanner->reading.has_errors || !g_ascii_isalpha(scanner->buffer[quote.start - 1]) ||
        !is_followed_by_word(scanner) || !leaves_odd_quote(scanner)) {
        return false;
    }
    report(scanner->unit->diagnostics, CODE_WRONG_QUOTES, quote,
           "this quote ends the string; for an apostrophe, put a backslash before it");
    report_fix(scanner->unit->diagnostics, quote, "\\'");
    return true;
}

SymbolNumber refuse_unclosed_quote(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const char *text = scanner_text(scanner);
    const uint32_t line_length = (uint32_t)strcspn(text, "\n");
    const Span line = {scanner->span.start, scanner->span.start + line_length};
    g_array_append_val(unit->damage, line);

    // What ends the line is more likely the rest of the statement than of the string.
    uint32_t length = line_length;
    while (length > 1 && strchr(");:{ \t", text[length - 1])) {
        length--;
    }
    scanner->span.end = scanner->span.start + length;
    report(unit->diagnostics, CODE_UNCLOSED_STRING, scanner->span,
           "the quote that opens here is never closed: end the text with another %c", text[0]);
    return unknown_string(scanner);
}

SymbolNumber refuse_broken_string(Scanner *scanner) {
    const char *rest = scanner->unit->source->text + scanner->span.end;
    if (!scanner->reading.has_errors || !strchr("),; \n", rest[0]) || leaves_odd_quote(scanner)) {
        return refuse_unclosed_quote(scanner);
    }
    const Span line = source_line_around(scanner->unit->source, scanner->span.start);
    report(scanner->unit->diagnostics, CODE_UNCLOSED_STRING, (Span){scanner->span.start, line.end},
           "a string must end on its own line: join the lines, and write '\\n' where the text "
           "should break");
    return unknown_string(scanner);
}
