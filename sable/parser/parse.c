// Runs the table-driven LR parser of grammar/tables/driver.c, and words its syntax error.
#include "sable/parser/parse.h"

enum {
    MAX_QUOTED_LENGTH = 40 // in characters
};

// "a, b or c". The driver tries each token, so none is listed that would fail after a reduction.
static char *expected_tokens(LrDriver *driver, LrStack stack, Locale locale) {
    const Automaton *automaton = driver->automaton;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < automaton->terminal_count; symbol++) {
        if (lr_accepts(driver, stack, symbol)) {
            g_ptr_array_add(names, (gpointer)automaton->symbols[symbol].name);
        }
    }
    if (lr_accepts(driver, stack, SYMBOL_END_OF_FILE)) {
        g_ptr_array_add(names, (gpointer)translate(locale, N_("the end of the file")));
    }
    if (names->len <= 1) {
        return names->len == 1 ? g_strdup(names->pdata[0]) : NULL;
    }
    const char *last = g_steal_pointer(&names->pdata[names->len - 1]);
    g_autofree char *others = g_strjoinv(", ", (char **)names->pdata);
    return g_strdup_printf(translate(locale, N_("%s or %s")), others, last);
}

// The token's name, and its text if that is short and can be seen.
static char *found_token(const Automaton *automaton, const Source *source, Token token,
                         Locale locale) {
    if (token.symbol == SYMBOL_END_OF_FILE) {
        return g_strdup(translate(locale, N_("the end of the file")));
    }
    const char *name = automaton->symbols[token.symbol].name;
    g_autofree char *text = g_strndup(source->text + token.span.start, span_length(token.span));
    bool can_be_quoted =
        g_utf8_validate(text, -1, NULL) && g_utf8_strlen(text, -1) <= MAX_QUOTED_LENGTH;
    for (const char *c = text; can_be_quoted && *c; c = g_utf8_next_char(c)) {
        can_be_quoted = g_unichar_isprint(g_utf8_get_char(c));
    }
    return can_be_quoted ? g_strdup_printf("%s '%s'", name, text) : g_strdup(name);
}

LrOutcome parse_tokens(const ParserTables *tables, const Source *source, const Token *tokens,
                       GArray *steps, Diagnostics *diagnostics) {
    g_auto(LrDriver) driver = lr_open(&tables->automaton);
    const LrOutcome outcome = lr_parse(&driver, tokens, steps);
    const Token token = tokens[outcome.position];
    if (outcome.is_accepted || token.symbol == SYMBOL_INVALID_TOKEN) {
        return outcome;
    }
    g_autofree char *expected = expected_tokens(&driver, outcome.stack, diagnostics->locale);
    g_autofree char *found = found_token(&tables->automaton, source, token, diagnostics->locale);
    if (expected) {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, token.span, "expected %s, but found %s",
               expected, found);
    } else {
        report(diagnostics, CODE_UNEXPECTED_TOKEN, token.span, "did not expect %s here", found);
    }
    return outcome;
}
