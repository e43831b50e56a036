// A pattern is matched word by word, and with no backtracking: each word in capitals takes as many
// tokens as it can. Expressions are measured here and not by the parser, which would stop at the
// first foreign operator in them.
#include "grammar/recovery/pattern.h"

#include "grammar/advice/vocabulary.h"

#include <string.h>

// Whether two characters side by side belong to one operator of some language: `++`, `**`, `%=`.
static bool are_one_operator(char first, char second) {
    return first && strchr("+-*/%^&|<>=!:~", first) && (second == first || second == '=');
}

// The number of tokens from `position` on that the author wrote as `text`; 0 if they are others.
static uint32_t count_spelt(const Search *search, uint32_t position, const char *text,
                            size_t length) {
    const TokenStream *stream = search->stream;
    const StreamToken *token = token_at(stream, position);
    if (is_name_at(stream, position)) {
        // A declared name is no foreign word, unless the parser cannot take it as a name either.
        const Name *name = token->value.identifier.name; // it has lost any accents
        return name->length == length && g_ascii_strncasecmp(name->text, text, length) == 0 &&
               (position == search->error || !is_declared(stream, position));
    }
    const char *spelling = spelling_of(stream, token->token.symbol);
    if (token->is_inserted || is_reserved_word(stream, token->token.symbol)) {
        return spelling && strncmp(spelling, text, length) == 0 && spelling[length] == '\0';
    }
    const char *written = text_at(stream, position);
    if (g_ascii_strncasecmp(written, text, length) != 0 ||
        are_one_operator(written[length - 1], written[length]) ||
        (token->token.span.start > 0 && are_one_operator(written[-1], written[0]))) {
        return 0;
    }
    const size_t end = token->token.span.start + length;
    uint32_t last = position;
    while (last + 1 < search->horizon && span_of(stream, last).end < end) {
        last++;
    }
    return span_of(stream, last).end == end ? last + 1 - position : 0;
}

// Each `skip_` function gives the position after what starts at `position`, or 0 if none does.
static uint32_t skip_brackets(const Search *search, uint32_t position) {
    const TokenStream *stream = search->stream;
    for (uint32_t depth = 0; position + 1 < search->horizon; position++) {
        const SymbolNumber symbol = symbol_at(stream, position);
        depth += is_spelt(stream, symbol, "(") || is_spelt(stream, symbol, "[");
        if (depth == 0 ||
            (symbol == stream->terminator && symbol == stream->lexicon->rules->line_end)) {
            break;
        }
        if ((is_spelt(stream, symbol, ")") || is_spelt(stream, symbol, "]")) && --depth == 0) {
            return position + 1;
        }
    }
    return 0;
}

static uint32_t skip_suffixes(const Search *search, uint32_t position, const char *openers) {
    while (position > 0 && looking_at(search, position, openers) &&
           !token_at(search->stream, position)->starts_line) {
        position = skip_brackets(search, position);
    }
    return position;
}

static uint32_t skip_name(const Search *search, uint32_t position) {
    return is_name_at(search->stream, position) ? position + 1 : 0;
}

static uint32_t skip_names(const Search *search, uint32_t position) {
    uint32_t end = skip_name(search, position);
    while (end > 0 && looking_at(search, end, ", NAME")) {
        end += 2;
    }
    return end;
}

static uint32_t skip_value(const Search *search, uint32_t position) {
    const TokenStream *stream = search->stream;
    return stream->lexicon->terminals[symbol_at(stream, position)].is_literal ? position + 1 : 0;
}

static uint32_t skip_type(const Search *search, uint32_t position) {
    return looking_at(search, position, TYPES) ? position + 1 : 0;
}

static uint32_t skip_sizes(const Search *search, uint32_t position) {
    return skip_suffixes(search, position, "[");
}

static uint32_t skip_operand(const Search *search, uint32_t position) {
    if (position + 1 >= search->horizon) {
        return 0;
    }
    if (looking_at(search, position, "NAME|" CALLED_KEYWORDS)) {
        return skip_suffixes(search, position + 1, "(|[");
    }
    return skip_value(search, position) ? position + 1 : skip_brackets(search, position);
}

static uint32_t skip_operands(const Search *search, uint32_t position, const char *prefixes,
                              const char *operators) {
    for (uint32_t length = 1; length > 0 && position > 0; position += length) {
        while (looking_at(search, position, prefixes)) {
            position++;
        }
        position = skip_operand(search, position);
        length = position > 0 ? looking_at(search, position, operators) : 0;
    }
    return position;
}

static uint32_t skip_sum(const Search *search, uint32_t position) {
    return skip_operands(search, position, SIGNS, ARITHMETIC);
}

static uint32_t skip_expression(const Search *search, uint32_t position) {
    return skip_operands(search, position, SIGNS "|" NEGATIONS, OPERATORS);
}

// Pascal has a `;` between parameters.
static uint32_t skip_anything(const Search *search, uint32_t position) {
    while (
        position > 0 && position + 1 < search->horizon &&
        !token_at(search->stream, position)->starts_line &&
        (!looking_at(search, position, ")|]|;") || looking_at(search, position, "; NAME : TYPE"))) {
        position =
            looking_at(search, position, "(|[") ? skip_brackets(search, position) : position + 1;
    }
    return position;
}

typedef struct {
    const char *word;
    uint32_t (*skip)(const Search *search, uint32_t position);
    const char *not_after; // at the start of a pattern: no SUM starts at the `b` of `a + b`
} Placeholder;

static const Placeholder placeholders[] = {
    {"NAME", skip_name, NULL},
    {"NAMES", skip_names, NULL},
    {"VALUE", skip_value, NULL},
    {"TYPE", skip_type, NULL},
    {"SIZES", skip_sizes, NULL},
    {"ANYTHING", skip_anything, NULL},
    {"OPERAND", skip_operand, NULL},
    {"SUM", skip_sum, ARITHMETIC "|" ORDERINGS},
    {"EXPRESSION", skip_expression, NEGATIONS "|" OPERATORS},
};

static bool starts_expression(const Search *search, uint32_t position, const char *not_after) {
    TokenStream *stream = search->stream;
    return position > 0 && position <= search->error &&
           !looking_at(search, position - 1, not_after) &&
           (accepts_at(stream, position, stream->lexicon->rules->integer) ||
            is_only_choice(stream, position, terminal_spelled(stream->lexicon, "(")));
}

static bool match_placeholder(Match *match, const char *word, size_t length) {
    const Placeholder *found = placeholders;
    while (strncmp(found->word, word, length) != 0 || found->word[length] != '\0') {
        found++;
    }
    const TokenStream *stream = match->search->stream;
    const uint32_t first = match->end;
    const bool is_cut = found->not_after && first == match->start &&
                        !starts_expression(match->search, first, found->not_after);
    const uint32_t end = is_cut ? 0 : found->skip(match->search, first);
    if (end == 0) {
        return false;
    }
    // A type is captured as this language spells it.
    const SymbolNumber native = found->skip == skip_type ? synonym_at(stream, first) : 0;
    match->captures[match->capture_count++] =
        native ? (Piece){.symbol = native} : (Piece){.first = first, .end = end};
    match->end = end;
    return true;
}

static bool match_word(Match *match, const char *word, size_t length) {
    const TokenStream *stream = match->search->stream;
    if (g_ascii_isupper(word[0])) {
        return match_placeholder(match, word, length);
    }
    if (word[0] == '$') {
        word = name_at(stream, match->captures[word[1] - '1'].first)->text;
        return is_name_at(stream, match->end) && name_at(stream, match->end++)->text == word;
    }
    const uint32_t count = count_spelt(match->search, match->end, word, length);
    match->end += count;
    return count > 0;
}

static bool match_any_word(Match *match, const char *words) {
    for (size_t length = 0;; words += length + 1) {
        length = first_word_length(words);
        if (match_word(match, words, length)) {
            return true;
        }
        if (words[length] != '|') {
            return false;
        }
    }
}

bool match_pattern(Match *match, const char *pattern) {
    const TokenStream *stream = match->search->stream;
    const bool starts_with_operand = g_str_has_prefix(pattern, "OPERAND ") ||
                                     g_str_has_prefix(pattern, "SUM ") ||
                                     g_str_has_prefix(pattern, "EXPRESSION ");
    match->end = match->start;
    for (uint32_t index = 0; *pattern; index++) {
        const uint32_t first = match->end;
        if (first >= match->search->horizon || !match_any_word(match, pattern) ||
            (index > 0 && match->end > first && token_at(stream, first)->starts_line)) {
            return false;
        }
        if (!starts_with_operand || index == 1) {
            match->blamed =
                span_of_tokens(stream, starts_with_operand ? first : match->start, match->end);
        }
        pattern += strcspn(pattern, " ");
        pattern += *pattern == ' ';
    }
    return match->end < match->search->horizon;
}

uint32_t looking_at(const Search *search, uint32_t position, const char *pattern) {
    Match match = {.search = search, .start = position};
    return match_pattern(&match, pattern) ? match.end - position : 0;
}
