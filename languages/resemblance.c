// A program begins with its globals, if it has any, and then the heading of a routine. Only the
// beginning is looked at, because a README, a grammar or a test in Java may quote a whole program
// further down. The scanner skips the comments, those in another language's style too.
#include "languages/resemblance.h"

#include "grammar/front_end.h"
#include "languages/registry.h"
#include "support/spelling.h"

#include <string.h>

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

// In any letter case and with any accents. A long word may have one wrong letter.
static bool is_spelled(const ScannedText *text, guint index, const char *word) {
    const Span span = token_span(text, index);
    g_autofree char *plain = plain_spelling(text->source->text + span.start, span_length(span));
    return g_str_equal(plain, word) ||
           (strlen(word) > strlen("const") && spelling_miss(plain, word) <= MISS_ONE_SLIP);
}

static bool is_word(const ScannedText *text, guint index) {
    const gunichar first = g_utf8_get_char(text->source->text + token_span(text, index).start);
    return g_unichar_isalpha(first) || first == '_';
}

// Such as ">> procedimento: p(" or "Função inteiro[] f(".
static bool begins_heading(const ScannedText *text, guint index) {
    index += is_spelled(text, index, ">>");
    if (!is_spelled(text, index, "procedimento") && !is_spelled(text, index, "funcao")) {
        return false;
    }
    unsigned words = 0; // a type and a name
    for (index++; index < text->tokens->len; index++) {
        if (is_word(text, index)) {
            words++;
        } else if (!strchr(":[]", text->source->text[token_span(text, index).start])) {
            break;
        }
    }
    // A title such as "Função principal (main)" has a space before its parenthesis, and no ">>".
    const bool is_code = token_span(text, index - 1).end == token_span(text, index).start ||
                         strstr(text->source->text, ">>");
    return (words == 1 || words == 2) && is_spelled(text, index, "(") && is_code;
}

static guint first_token_of_next_line(const ScannedText *text, guint index) {
    const uint32_t end = source_line_around(text->source, token_span(text, index).start).end;
    do {
        index++;
    } while (token_span(text, index).start < end);
    return index;
}

bool resembles_sarapatel(Source *source, CommentStyle comments) {
    g_autoptr(Unit) unit = unit_new(&sarapatel_language, source, LOCALE_ENGLISH);
    g_autoptr(GArray) tokens = scan_unit(unit, comments);
    const ScannedText text = {source, tokens};
    for (guint first = 0; first < tokens->len;) {
        if (begins_heading(&text, first)) {
            return true;
        }
        const guint next = first_token_of_next_line(&text, first);
        const bool declares_global = is_spelled(&text, first, "var") ||
                                     is_spelled(&text, first, "const") ||
                                     is_spelled(&text, next - 1, ";");
        if (!declares_global) {
            return false;
        }
        first = next;
    }
    return false;
}
