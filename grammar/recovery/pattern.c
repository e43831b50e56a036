#include "grammar/recovery/pattern.h"

#include "grammar/recovery/synonyms.h"

#include <string.h>

// A name that the file has declared is not, unless no name could stand there.
static bool may_be_foreign(const Search *search, uint32_t position) {
    Draft *draft = search->draft;
    const Lexeme *lexeme = lexeme_at(draft, position);
    return !is_declared(draft, position) ||
           (position == search->error &&
            !(lexeme->starts_line &&
              simulation_accepts(&draft->simulation, lexeme->stack, draft->terminator)));
}

uint32_t match_text(const Search *search, uint32_t position, const char *text, size_t length) {
    const Draft *draft = search->draft;
    const Lexeme *lexeme = lexeme_at(draft, position);
    if (lexeme->is_supplied) {
        return 0;
    }
    if (lexeme->token.symbol == draft->lexicon->rules->name) {
        const Name *name = lexeme->value.identifier.name; // it has lost any accents
        return name->length == length && g_ascii_strncasecmp(name->text, text, length) == 0 &&
               may_be_foreign(search, position);
    }
    if (g_ascii_strncasecmp(text_at(draft, position), text, length) != 0) {
        return 0;
    }
    const size_t end = lexeme->token.span.start + length;
    uint32_t last = position;
    while (last + 1 < search->horizon && span_of(draft, last).end < end) {
        last++;
    }
    return span_of(draft, last).end == end ? last + 1 - position : 0;
}

uint32_t count_matching(const Search *search, uint32_t position, const char *forms) {
    Match match = match_at(search, position);
    return match_forms(&match, forms) ? match.end - position : 0;
}

static const Lexeme *next_lexeme(const Match *match) {
    return lexeme_at(match->search->draft, match->end);
}

// The pieces that capture. An `end` of 0 is no match.

static bool capture(Match *match, uint32_t end) {
    if (end > 0) {
        match->captures[match->capture_count++] = (Piece){.first = match->end, .end = end};
        match->end = end;
    }
    return end > 0;
}

static bool has_call(const Match *match, uint32_t end) {
    for (uint32_t i = match->end; i < end; i++) {
        if (symbol_at(match->search->draft, i) == match->search->draft->lexicon->rules->name &&
            count_matching(match->search, i + 1, "(")) {
            return true;
        }
    }
    return false;
}

static bool is_name(const Match *match) {
    return next_lexeme(match)->token.symbol == match->search->draft->lexicon->rules->name;
}

static bool take_name(Match *match) {
    return is_name(match) && capture(match, match->end + 1);
}

static bool take_names(Match *match) {
    uint32_t end = match->end + 1;
    while (is_name(match) && count_matching(match->search, end, "COMMA NAME")) {
        end += 2;
    }
    return is_name(match) && capture(match, end);
}

static bool take_value(Match *match) {
    const Terminal *terminals = match->search->draft->lexicon->terminals;
    return terminals[next_lexeme(match)->token.symbol].is_literal && capture(match, match->end + 1);
}

static bool take_operator(Match *match) {
    return count_matching(match->search, match->end, "+, -, *, /, %") &&
           capture(match, match->end + 1);
}

// It is captured as this language spells it.
static bool take_type(Match *match) {
    const Draft *draft = match->search->draft;
    if (!count_matching(match->search, match->end, type_words)) {
        return false;
    }
    const Lexeme *lexeme = next_lexeme(match);
    g_autofree char *word =
        is_name(match) ? g_ascii_strdown(lexeme->value.identifier.name->text, -1) : NULL;
    const SymbolNumber native = word ? native_terminal(draft->lexicon, word) : lexeme->token.symbol;
    capture(match, match->end + 1);
    if (native) {
        match->captures[match->capture_count - 1] = (Piece){.symbol = native};
    }
    return true;
}

static bool take_sizes(Match *match) {
    uint32_t end = match->end;
    while (end > 0 && count_matching(match->search, end, "[")) {
        end = skip_brackets(match->search, end);
    }
    return capture(match, end);
}

static bool take_contents(Match *match) {
    const Search *search = match->search;
    uint32_t end = match->end;
    while (end > 0 && end + 1 < search->horizon && !count_matching(search, end, "), ], ;") &&
           !lexeme_at(search->draft, end)->starts_line) {
        end = count_matching(search, end, "(, [") ? skip_brackets(search, end) : end + 1;
    }
    return capture(match, end);
}

static bool take_parameters(Match *match) {
    uint32_t end = match->end;
    while (end + 1 < match->search->horizon && !count_matching(match->search, end, "), OPEN")) {
        end++;
    }
    return capture(match, end);
}

static uint32_t note_lead(Match *match, uint32_t end) {
    match->lead = match->end == match->start && end > 0 ? end - match->start : match->lead;
    return end;
}

static uint32_t expression_end(Match *match, Extent extent) {
    const bool is_whole =
        match->end > match->start || starts_expression(match->search, match->end, extent);
    return is_whole ? note_lead(match, skip_expression(match->search, match->end, extent)) : 0;
}

static bool capture_if_plain(Match *match, uint32_t end) {
    return !has_call(match, end) && capture(match, end);
}

static bool take_place(Match *match) {
    return is_name(match) &&
           capture_if_plain(
               match, note_lead(match, skip_expression(match->search, match->end, EXTENT_OPERAND)));
}

static bool take_operand(Match *match) {
    return capture_if_plain(match, expression_end(match, EXTENT_OPERAND));
}

static bool take_plain_sum(Match *match) {
    return capture_if_plain(match, expression_end(match, EXTENT_SUM));
}

static bool take_sum(Match *match) {
    return capture(match, expression_end(match, EXTENT_SUM));
}

static bool take_expression(Match *match) {
    return capture(match, expression_end(match, EXTENT_EXPRESSION));
}

static bool take_unbracketed(Match *match) {
    Draft *draft = match->search->draft;
    return match->end <= match->search->error &&
           is_only_choice(draft, match->end, terminal_spelled(draft->lexicon, "(")) &&
           capture(match, skip_expression(match->search, match->end, EXTENT_EXPRESSION));
}

static bool is_same_name(const Draft *draft, uint32_t one, uint32_t other) {
    const SymbolNumber name = draft->lexicon->rules->name;
    return symbol_at(draft, one) == name && symbol_at(draft, other) == name &&
           lexeme_at(draft, one)->value.identifier.name ==
               lexeme_at(draft, other)->value.identifier.name;
}

// The block that follows does not mention the sum's names, and calls nothing if one is global.
static bool take_steady_sum(Match *match) {
    const Search *search = match->search;
    const Draft *draft = search->draft;
    const uint32_t end = expression_end(match, EXTENT_SUM);
    for (uint32_t name = match->end; name < end; name++) {
        uint32_t depth = 0;
        for (uint32_t i = end; symbol_at(draft, name) == draft->lexicon->rules->name; i++) {
            const bool is_past_heading = i < search->horizon && lexeme_at(draft, i)->starts_line;
            if (i == search->horizon || is_same_name(draft, name, i) ||
                (word_at(draft, name)->is_global && count_matching(search, i, "NAME (")) ||
                (depth == 0 && is_past_heading && !count_matching(search, i, "OPEN"))) {
                return false;
            }
            depth += count_matching(search, i, "OPEN");
            if (depth > 0 && count_matching(search, i, "CLOSE") && --depth == 0) {
                break;
            }
        }
    }
    return capture_if_plain(match, end);
}

// The other pieces.

static bool repeats_name(Match *match) {
    const Piece *name = &match->captures[match->captures[0].end == 0]; // it may follow a type
    const bool is_same = is_same_name(match->search->draft, name->first, match->end);
    match->end += is_same;
    return is_same;
}

static bool starts_a_statement(Match *match) {
    const Lexeme *lexeme = next_lexeme(match);
    return follows_boundary(match->search->draft, match->end) || lexeme->starts_statement ||
           (match->end == match->search->error && lexeme->starts_line);
}

static bool starts_with_text(Match *match) {
    return next_lexeme(match)->token.symbol == match->search->draft->lexicon->rules->string;
}

static bool ends_a_line(Match *match) {
    const Lexeme *lexeme = next_lexeme(match);
    return lexeme->starts_line || lexeme->token.symbol == SYMBOL_END_OF_FILE ||
           lexeme->token.symbol == match->search->draft->lexicon->rules->line_end;
}

static bool ends_a_block(Match *match) {
    return block_may_end_at(match->search, match->end);
}

static bool ends_a_worded_block(Match *match) {
    const Draft *draft = match->search->draft;
    return count_matching(match->search, match->end, "ELSE, ELIF, END_IF") && ends_a_block(match) &&
           find_opener(draft, match->end, draft->closer)->is_worded;
}

static bool is_closed_by_word(const Search *search, uint32_t position) {
    for (uint32_t depth = 1; position < search->horizon; position++) {
        depth += count_matching(search, position, "THEN") &&
                 (!count_matching(search, position + 1, "OPEN") ||
                  lexeme_at(search->draft, position + 1)->starts_line);
        if (count_matching(search, position, "END_IF") && --depth == 0) {
            return true;
        }
    }
    return false;
}

// A word such as `fimse` closes what follows, or the indentation shows more than one statement.
static bool starts_a_body(Match *match) {
    const Search *search = match->search;
    const Draft *draft = search->draft;
    const uint32_t outer = lexeme_at(draft, match->start)->indentation;
    const uint32_t inner = next_lexeme(match)->indentation;
    if (count_matching(search, match->end, "OPEN")) {
        return next_lexeme(match)->starts_line && is_closed_by_word(search, match->end);
    }
    for (uint32_t i = match->end + 1; inner > outer && i < search->horizon; i++) {
        const Lexeme *lexeme = lexeme_at(draft, i);
        if (!lexeme->starts_line || lexeme->indentation > inner) {
            continue;
        }
        if (lexeme->indentation == inner
                ? !count_matching(search, i, "ELSE, OPEN, CLOSE")
                : lexeme->indentation == outer && count_matching(search, i, "CLOSE")) {
            return true;
        }
        if (lexeme->indentation < inner) {
            break;
        }
    }
    return is_closed_by_word(search, match->end);
}

static const struct {
    const char *name;
    bool (*match)(Match *match);
    bool takes_no_token;
} piece_kinds[] = {
    {"NAME", take_name, false},
    {"NAMES", take_names, false},
    {"VALUE", take_value, false},
    {"TYPE", take_type, false},
    {"OPERATOR", take_operator, false},
    {"SIZES", take_sizes, true},
    {"CONTENTS", take_contents, false},
    {"PARAMETERS", take_parameters, false},
    {"PLACE", take_place, false},
    {"OPERAND", take_operand, false},
    {"PLAIN", take_plain_sum, false},
    {"STEADY", take_steady_sum, false},
    {"SUM", take_sum, false},
    {"EXP", take_expression, false},
    {"UNBRACKETED", take_unbracketed, false},
    {"SAME", repeats_name, false},
    {"TEXT", starts_with_text, true},
    {"START", starts_a_statement, true},
    {"EOL", ends_a_line, true},
    {"LEVEL", ends_a_block, true},
    {"WORDED", ends_a_worded_block, true},
    {"BODY", starts_a_body, true},
};

static bool is_word(const char *piece, size_t length, const char *word) {
    return piece[0] == word[0] && strncmp(piece, word, length) == 0 && word[length] == '\0';
}

static bool match_token(Match *match, const char *text, size_t length) {
    const char *spelling = spelling_of(match->search->draft, next_lexeme(match)->token.symbol);
    const uint32_t count = spelling && is_word(text, length, spelling)
                               ? 1
                               : match_text(match->search, match->end, text, length);
    match->end += count;
    return count > 0;
}

static bool match_piece(Match *match, const char *piece, size_t length) {
    if (match->end >= match->search->horizon) {
        return false;
    }
    const bool is_on_line = match->end == match->start || !next_lexeme(match)->starts_line;
    if (!g_ascii_isupper(piece[0])) {
        return is_on_line && match_token(match, piece, length);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(piece_kinds); i++) {
        if (is_word(piece, length, piece_kinds[i].name)) {
            return (is_on_line || piece_kinds[i].takes_no_token) && piece_kinds[i].match(match);
        }
    }
    for (const Abbreviation *abbreviation = abbreviations; abbreviation->name; abbreviation++) {
        if (is_word(piece, length, abbreviation->name)) {
            return match_forms(match, abbreviation->forms);
        }
    }
    g_assert_not_reached();
}

static bool match_form(Match *match, const char *form, const char *end) {
    for (size_t length = 0; form < end; form += length + 1) {
        length = MIN(strcspn(form, " "), (size_t)(end - form));
        if (is_word(form, length, "NEXT") || is_word(form, length, "NOT")) {
            Match ahead = *match;
            ahead.start = ahead.end;
            return match_form(&ahead, form + length + 1, end) == is_word(form, length, "NEXT");
        }
        if (!match_piece(match, form, length)) {
            return false;
        }
    }
    return true;
}

bool match_forms(Match *match, const char *forms) {
    const uint32_t position = match->end;
    const uint32_t capture_count = match->capture_count;
    for (size_t length = 0; *forms; forms = next_form(forms, length)) {
        length = form_length(forms);
        if (match_form(match, forms, forms + length)) {
            return true;
        }
        match->end = position;
        match->capture_count = capture_count;
        match->lead = capture_count > 0 ? match->lead : 0;
    }
    return false;
}

bool match_habit(Match *match, const Habit *habit) {
    const Draft *draft = match->search->draft;
    return match_forms(match, habit->written) && match->end < match->search->horizon &&
           (!habit->inside || is_within(draft, match->search->error,
                                        terminal_spelled(draft->lexicon, habit->inside)));
}

bool is_command_outside(Draft *draft, uint32_t position) {
    const Search search = {.draft = draft, .error = position, .horizon = draft->lexemes->len};
    Simulation *simulation = &draft->simulation;
    const SymbolNumber routine = native_terminal(draft->lexicon, "func");
    const SymbolNumber statement = native_terminal(draft->lexicon, "while");
    const Stack stack = lexeme_at(draft, position)->stack;
    return simulation_accepts(simulation, stack, routine) &&
           !simulation_accepts(simulation, stack, statement) &&
           count_matching(&search, position, "START COMMAND");
}
