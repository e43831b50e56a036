#include "grammar/recovery/draft.h"

#include <string.h>

enum {
    TAB_WIDTH = 4
};

void draft_init(Draft *draft, Scanner *scanner) {
    const FrontEnd *front_end = scanner->unit->language->front_end;
    const Lexicon *lexicon = front_end->lexicon;
    const SymbolNumber line_end = lexicon->rules->line_end;
    *draft = (Draft){
        .unit = scanner->unit,
        .lexicon = lexicon,
        .advice = front_end->advice,
        .scanner = scanner,
        .lexemes = g_array_new(FALSE, FALSE, sizeof(Lexeme)),
        .discarded = g_array_new(FALSE, FALSE, sizeof(Token)),
        .reserved_names = g_hash_table_new(NULL, NULL),
        .terminal_count = front_end->automaton->terminal_count,
        .terminator = line_end ? line_end : terminal_spelled(lexicon, ";"),
        .opener = terminal_spelled(lexicon, front_end->advice->block_opener),
        .closer = terminal_spelled(lexicon, front_end->advice->block_closer),
    };
    simulation_init(&draft->simulation, front_end->automaton);
}

void draft_clear(Draft *draft) {
    simulation_clear(&draft->simulation);
    g_array_unref(draft->lexemes);
    g_array_unref(draft->discarded);
    g_hash_table_unref(draft->reserved_names);
}

// Of the line that holds `offset`.
static uint16_t indentation_at(const char *text, uint32_t offset) {
    while (offset > 0 && text[offset - 1] != '\n') {
        offset--;
    }
    uint32_t width = 0;
    for (const char *c = text + offset; g_unichar_isspace(g_utf8_get_char(c)) && *c != '\n';
         c = g_utf8_next_char(c)) {
        width += *c == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return (uint16_t)MIN(width, UINT16_MAX);
}

static void read_lexeme(Draft *draft) {
    const char *text = draft->unit->source->text;
    const uint32_t position = draft->lexemes->len;
    const Token previous = draft->scanner->previous;
    const uint32_t error_count = draft->unit->diagnostics->error_count;

    Lexeme lexeme = {.token = scanner_next(draft->scanner)};
    const uint32_t start = lexeme.token.span.start;
    lexeme.value = draft->scanner->value;
    lexeme.is_refused = draft->unit->diagnostics->error_count > error_count;
    lexeme.starts_line = position == 0 || previous.symbol == draft->lexicon->rules->line_end ||
                         memchr(text + previous.span.end, '\n', start - previous.span.end);
    lexeme.indentation = lexeme.starts_line ? indentation_at(text, start)
                                            : lexeme_at(draft, position - 1)->indentation;
    g_array_append_val(draft->lexemes, lexeme);
}

uint32_t draft_read(Draft *draft, uint32_t count) {
    const GArray *lexemes = draft->lexemes;
    while (lexemes->len < count &&
           (lexemes->len == 0 || symbol_at(draft, lexemes->len - 1) != SYMBOL_END_OF_FILE)) {
        read_lexeme(draft);
    }
    return MIN(count, lexemes->len);
}

const Name *name_at(const Draft *draft, uint32_t position) {
    const uint32_t length = span_length(span_of(draft, position));
    return names_intern(draft->unit->names, text_at(draft, position), length);
}

Span gap_before(const Draft *draft, uint32_t position) {
    while (position > 0 && symbol_at(draft, position - 1) == draft->lexicon->rules->line_end) {
        position--;
    }
    return span_at(position > 0 ? span_of(draft, position - 1).end : 0);
}

bool follows_boundary(const Draft *draft, uint32_t position) {
    if (position == 0) {
        return true;
    }
    const SymbolNumber before = symbol_at(draft, position - 1);
    return before == draft->terminator || before == draft->opener || before == draft->closer ||
           before == SYMBOL_ERROR_TOKEN;
}

bool starts_fresh_line(const Draft *draft, uint32_t position) {
    const Lexeme *lexeme = lexeme_at(draft, position);
    return position > 0 && lexeme->starts_line &&
           lexeme->indentation <= lexeme_at(draft, position - 1)->indentation;
}

uint32_t statement_start(const Draft *draft, uint32_t position) {
    while (!follows_boundary(draft, position) && !lexeme_at(draft, position)->starts_statement) {
        position--;
    }
    return position;
}

// The grammars can give up a statement, a declaration, a routine, or a list after its '('.
bool starts_statement(const Draft *draft, Stack stack) {
    const Frame *frames = draft->simulation.frames;
    const SymbolNumber before = frames[frames[stack].below].symbol;
    return stack_starts(&draft->simulation, stack, SYMBOL_ERROR_TOKEN) &&
           (before >= draft->terminal_count || g_strcmp0(spelling_of(draft, before), "(") != 0);
}

// It is neither an operand nor the start of a statement.
bool declares_a_name(Draft *draft, uint32_t position) {
    Simulation *simulation = &draft->simulation;
    const LexicalRules *rules = draft->lexicon->rules;
    const Stack stack = lexeme_at(draft, position)->stack;
    const Stack named = simulate(simulation, stack, rules->name, position);
    return named != STACK_REJECTED && !starts_statement(draft, named) &&
           !simulation_accepts(simulation, stack, rules->integer);
}

bool is_only_choice(Draft *draft, uint32_t position, SymbolNumber chosen) {
    const Stack stack = lexeme_at(draft, position)->stack;
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < draft->terminal_count; symbol++) {
        if (symbol != chosen && simulation_accepts(&draft->simulation, stack, symbol)) {
            return false;
        }
    }
    return true;
}

const char *opener_of(const Draft *draft, SymbolNumber closer) {
    const char *spelling = spelling_of(draft, closer);
    if (closer == draft->closer) {
        return draft->advice->block_opener;
    }
    if (g_strcmp0(spelling, ")") == 0) {
        return "(";
    }
    return g_strcmp0(spelling, "]") == 0 ? "[" : NULL;
}

const Lexeme *find_opener(const Draft *draft, uint32_t position, SymbolNumber closer) {
    const SymbolNumber opener = terminal_spelled(draft->lexicon, opener_of(draft, closer));
    for (uint32_t depth = 1; position-- > 0;) {
        depth += symbol_at(draft, position) == closer;
        depth -= symbol_at(draft, position) == opener;
        if (depth == 0) {
            return lexeme_at(draft, position);
        }
    }
    return NULL;
}

static Value supplied_value(const Draft *draft, Token token) {
    Unit *unit = draft->unit;
    if (token.symbol == draft->lexicon->rules->name) {
        return (Value){.identifier = {names_intern(unit->names, "", 0), span_at(token.span.start)}};
    }
    const bool is_literal = draft->lexicon->terminals[token.symbol].is_literal;
    return (Value){.node = is_literal ? new_leaf(unit, token.span, NODE_ERROR) : NULL};
}

void draft_splice(Draft *draft, uint32_t position, uint32_t removed, const SymbolNumber *symbols,
                  uint32_t count) {
    const Lexeme first = *lexeme_at(draft, position);
    Lexeme supplied = {.indentation = first.indentation, .is_supplied = true};
    if (removed > 0) {
        supplied.token.span = span_join(first.token.span, span_of(draft, position + removed - 1));
        supplied.starts_line = first.starts_line;
    } else if (position > 0) {
        supplied.token.span = span_at(span_of(draft, position - 1).end);
        supplied.indentation = lexeme_at(draft, position - 1)->indentation;
    }

    for (uint32_t i = position; i < position + removed; i++) {
        if (!lexeme_at(draft, i)->is_supplied) {
            g_array_append_val(draft->discarded, lexeme_at(draft, i)->token);
        }
    }
    g_array_remove_range(draft->lexemes, position, removed);
    lexeme_at(draft, position)->starts_line |= count == 0 && first.starts_line;

    for (uint32_t i = 0; i < count; i++) {
        supplied.token.symbol = symbols[i];
        supplied.value = supplied_value(draft, supplied.token);
        g_array_insert_val(draft->lexemes, position + i, supplied);
        supplied.token.span = span_at(supplied.token.span.end);
        supplied.starts_line = false;
    }
    lexeme_at(draft, position)->stack = first.stack;
}
