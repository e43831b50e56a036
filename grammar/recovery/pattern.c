#include "grammar/recovery/pattern.h"

#include "grammar/recovery/synonyms.h"

#include <string.h>

uint32_t match_text(const Search *search, uint32_t position, const char *text) {
    const Draft *draft = search->draft;
    const Span span = span_of(draft, position);
    if (lexeme_at(draft, position)->is_supplied) {
        return 0;
    }
    if (symbol_at(draft, position) == draft->lexicon->rules->name) {
        // The name has lost any accents.
        return g_ascii_strcasecmp(lexeme_at(draft, position)->value.identifier.name->text, text) ==
               0;
    }
    const size_t length = strlen(text);
    if (g_ascii_strncasecmp(text_at(draft, position), text, length) != 0) {
        return 0;
    }
    uint32_t last = position;
    while (last + 1 < search->horizon && span_of(draft, last).end < span.start + length) {
        last++;
    }
    return span_of(draft, last).end == span.start + length ? last + 1 - position : 0;
}

bool is_type_word(const Search *search, uint32_t position) {
    const char *const *word = type_words;
    while (*word && !match_text(search, position, *word)) {
        word++;
    }
    return *word != NULL;
}

static uint32_t match_piece(const Search *search, uint32_t position, const char *piece) {
    const Draft *draft = search->draft;
    const SymbolNumber symbol = symbol_at(draft, position);
    if (strcmp(piece, "NAME") == 0) {
        return symbol == draft->lexicon->rules->name;
    }
    if (strcmp(piece, "VALUE") == 0) {
        return draft->lexicon->terminals[symbol].is_literal;
    }
    if (strcmp(piece, "TYPE") == 0) {
        return is_type_word(search, position);
    }
    return match_text(search, position, strcmp(piece, "COMMA") == 0 ? "," : piece);
}

static bool may_start_statement(const Search *search, uint32_t position) {
    const Lexeme *lexeme = lexeme_at(search->draft, position);
    return follows_boundary(search->draft, position) || lexeme->starts_statement ||
           (position == search->error && lexeme->starts_line);
}

static uint32_t match_form(const Search *search, uint32_t position, const char *form) {
    if (g_str_has_prefix(form, "^ ")) {
        return may_start_statement(search, position) ? match_form(search, position, form + 2) : 0;
    }
    g_auto(GStrv) pieces = g_strsplit(form, " ", -1);
    uint32_t end = position;
    for (GStrv piece = pieces; *piece; piece++) {
        const bool is_on_line = end == position || (end < search->horizon &&
                                                    !lexeme_at(search->draft, end)->starts_line);
        const uint32_t length = is_on_line ? match_piece(search, end, *piece) : 0;
        if (length == 0) {
            return 0;
        }
        end += length;
    }
    return end - position;
}

static bool is_inside(const Search *search, const char *keyword) {
    const Draft *draft = search->draft;
    const SymbolNumber symbol = terminal_spelled(draft->lexicon, keyword);
    const Frame *frames = draft->simulation.frames;
    Stack stack = lexeme_at(draft, search->error)->stack;
    while (stack != STACK_INITIAL && frames[stack].symbol != symbol) {
        stack = frames[stack].below;
    }
    return stack != STACK_INITIAL;
}

static bool is_common(const Habit *habit) {
    const Habit *common = common_habits;
    while (common->written && common != habit) {
        common++;
    }
    return common == habit;
}

uint32_t match_habit(const Search *search, uint32_t position, const Habit *habit) {
    g_auto(GStrv) forms = g_strsplit(habit->written, ", ", -1);
    for (GStrv form = forms; *form; form++) {
        const uint32_t length = match_form(search, position, *form);
        if (length > 0 && !(is_common(habit) && terminal_spelled(search->draft->lexicon, *form)) &&
            (!habit->inside || is_inside(search, habit->inside))) {
            return length;
        }
    }
    return 0;
}
