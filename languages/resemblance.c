// Two things must hold. The text opens with a declaration, which rules out a README, a grammar or a
// test in Java that quotes a program further down. And some line of it could only be Sarapatel,
// which rules out C and prose that happen to open with the same word. The scanner skips the
// comments, those in another language's style too.
#include "languages/resemblance.h"

#include "grammar/front_end.h"
#include "languages/registry.h"
#include "support/spelling.h"

typedef struct {
    Source *source;
    const GArray *tokens;
} ScannedText;

// Empty past the last token.
static Span token_span(const ScannedText *text, guint index) {
    const uint32_t end = text->source->length;
    return index < text->tokens->len ? g_array_index(text->tokens, Token, index).span
                                     : span_at(end);
}

// In lower case and with no accents.
static char *plain_token(const ScannedText *text, guint index) {
    const Span span = token_span(text, index);
    return plain_spelling(text->source->text + span.start, span_length(span));
}

static bool is_spelled(const ScannedText *text, guint index, const char *word) {
    g_autofree char *plain = plain_token(text, index);
    return g_str_equal(plain, word);
}

static bool is_routine_word(const ScannedText *text, guint index) {
    g_autofree char *plain = plain_token(text, index);
    return spelling_miss(plain, "procedimento") <= MISS_ONE_SLIP ||
           spelling_miss(plain, "funcao") <= MISS_ONE_SLIP;
}

// Students who come from C write its types too.
static bool is_type(const ScannedText *text, guint index) {
    static const char *const types[] = {"inteiro", "real",  "booleano", "cadeia",
                                        "int",     "float", "void",     NULL};
    g_autofree char *plain = plain_token(text, index);
    return g_strv_contains(types, plain);
}

static bool opens_with_declaration(const ScannedText *text) {
    if (is_spelled(text, 0, "var") || is_spelled(text, 0, "const")) {
        return is_spelled(text, 1, ":") || is_type(text, 1);
    }
    const guint first = is_spelled(text, 0, ">") ? 1 : 0;
    return is_spelled(text, 0, ">>") || is_routine_word(text, first) || is_type(text, 0);
}

// The line has the tokens from `first` up to `end`. It starts with ">> procedimento", ends with
// "termine", or is a heading such as "funcao: real f(".
static bool is_sarapatel_line(const ScannedText *text, guint first, guint end) {
    if ((is_spelled(text, first, ">>") && is_routine_word(text, first + 1)) ||
        is_spelled(text, end - 1, "termine")) {
        return true;
    }
    first += is_spelled(text, first, ">") ? 1 : 0;
    const bool starts_as_heading = is_routine_word(text, first) && is_spelled(text, first + 1, ":");
    for (guint i = first + 2; starts_as_heading && i < end; i++) {
        // Prose has a space before a parenthesis, and a Makefile a '$'.
        if (is_spelled(text, i, "(") &&
            g_ascii_isalnum(text->source->text[token_span(text, i).start - 1])) {
            return true;
        }
    }
    return false;
}

static bool has_sarapatel_line(const ScannedText *text) {
    for (guint first = 0, end = 0; first < text->tokens->len; first = end) {
        const Span line = source_line_around(text->source, token_span(text, first).start);
        do {
            end++;
        } while (token_span(text, end).start < line.end);
        if (is_sarapatel_line(text, first, end)) {
            return true;
        }
    }
    return false;
}

bool resembles_sarapatel(Source *source, CommentStyle comments) {
    g_autoptr(Unit) unit = unit_new(&sarapatel_language, source, LOCALE_ENGLISH);
    g_autoptr(GArray) tokens = scan_unit(unit, comments);
    const ScannedText text = {source, tokens};
    return opens_with_declaration(&text) && has_sarapatel_line(&text);
}
