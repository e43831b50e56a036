// Building the scanner takes three steps: Thompson's construction, the subset construction and
// Hopcroft's minimisation. This file calls them, runs the result, and reports the errors.
#include "sable/scanner/scanner.h"

#include "sable/scanner/hopcroft.h"
#include "sable/scanner/subsets.h"

enum {
    MAX_QUOTED_LENGTH = 30 // in characters
};

Dfa *scanner_build(const Grammar *grammar, Diagnostics *diagnostics) {
    Nfa nfa = thompson_construction(grammar);
    const TokenDefinition *blamed = nfa.too_large;
    Dfa *dfa = blamed ? NULL : subset_construction(grammar, &nfa, &blamed);
    if (dfa) {
        hopcroft_minimise(dfa);
    } else if (nfa.too_large) {
        report(diagnostics, CODE_SCANNER_TOO_LARGE, blamed->name.span,
               "the tokens up to '%s' are too long once their helpers are written out",
               blamed->name.text);
    } else {
        report(diagnostics, CODE_SCANNER_TOO_LARGE, blamed->name.span,
               "the scanner's automaton grows too large, with many states for the token '%s'",
               blamed->name.text);
    }
    arena_clear(&nfa.arena);
    return dfa;
}

static Token last_token(const GArray *tokens) {
    return g_array_index(tokens, Token, tokens->len - 1);
}

// Moves the spans to the source's own text, where a line end is one character. If two tokens share
// it, it goes to the first.
static void adjust_for_crlf(GArray *tokens, const char *saved_text) {
    const char *pair = strstr(saved_text, "\r\n");
    uint32_t pairs = 0;
    for (guint i = 0; i < 2 * tokens->len; i++) {
        Span *span = &g_array_index(tokens, Token, i / 2).span;
        uint32_t *offset = i % 2 == 0 ? &span->start : &span->end;
        for (; pair && pair + 1 < saved_text + *offset; pair = strstr(pair + 2, "\r\n")) {
            pairs++;
        }
        *offset -= pairs;
    }
}

void warn_of_encoding(const Source *source, Diagnostics *diagnostics) {
    if (source->was_marked_or_wide) {
        report(diagnostics, CODE_SAVED_FORM, span_at(0),
               "SableCC would not read this file as it was saved; save it as UTF-8 with no "
               "byte-order mark (BOM)");
    }
}

GArray *scanner_run(const Dfa *dfa, const Source *source, ScanMode mode, Diagnostics *diagnostics) {
    warn_of_encoding(source, diagnostics);
    if (!source->saved_text) {
        return longest_match_scan(dfa, source->text, mode);
    }
    g_autoptr(GArray) as_saved = longest_match_scan(dfa, source->saved_text, mode);
    adjust_for_crlf(as_saved, source->saved_text);
    const Token stop = last_token(as_saved);
    if (stop.symbol == SYMBOL_END_OF_FILE) {
        return g_steal_pointer(&as_saved);
    }
    g_autoptr(GArray) unified = longest_match_scan(dfa, source->text, mode);
    if (last_token(unified).span.start <= stop.span.start) {
        return g_steal_pointer(&as_saved);
    }
    report(diagnostics, CODE_SAVED_FORM, span_at(stop.span.start),
           "SableCC's lexer would stop here: this file's line ends have the character 13, which "
           "the grammar's tokens do not take");
    return g_steal_pointer(&unified);
}

static const char *name_of_invisible(gunichar character) {
    switch (character) {
    case ' ':
        return N_("a space");
    case '\t':
        return N_("a tab");
    case '\n':
    case '\r':
        return N_("a line break");
    default:
        return N_("the character");
    }
}

void report_invalid_token(const Source *source, Token token, Diagnostics *diagnostics) {
    const char *start = source->text + token.span.start;
    const char *end = start;
    for (int i = 0; i < MAX_QUOTED_LENGTH && end < source->text + token.span.end &&
                    g_unichar_isprint(g_utf8_get_char(end));
         i++) {
        end = g_utf8_next_char(end);
    }
    const Span span = {token.span.start, (uint32_t)(end - source->text)};
    // An empty token is the second half of a line end or of a character.
    const gunichar first =
        g_utf8_get_char(span_length(token.span) > 0 ? start : g_utf8_prev_char(start));
    if (end == start || (end == g_utf8_next_char(start) && g_unichar_isspace(first))) {
        report(diagnostics, CODE_STRAY_CHARACTER, span,
               "no token matches the text that begins with %s of code %u",
               translate(diagnostics->locale, name_of_invisible(first)), first);
    } else {
        report(diagnostics, CODE_STRAY_CHARACTER, span,
               "no token matches the text that begins with '%.*s'", (int)(end - start), start);
    }
}
