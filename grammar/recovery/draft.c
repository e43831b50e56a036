#include "grammar/recovery/draft.h"

#include "grammar/recovery/synonyms.h"

#include <string.h>

enum {
    TAB_WIDTH = 4
};

void draft_init(Draft *draft, Scanner *scanner, Judge *judge) {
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
        .words = g_array_new(FALSE, TRUE, sizeof(Word)),
        .judge = judge,
        .edits = edits_new(),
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
    g_array_unref(draft->edits);
    g_array_unref(draft->words);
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
    lexeme.reached = lexeme.token.span.end;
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

Word *word_at(const Draft *draft, uint32_t position) {
    const Name *name = lexeme_at(draft, position)->value.identifier.name;
    g_array_set_size(draft->words, MAX(draft->words->len, name->id + 1));
    return &g_array_index(draft->words, Word, name->id);
}

bool is_declared(const Draft *draft, uint32_t position) {
    const Word *word = word_at(draft, position);
    return word->is_variable ||
           (word->is_routine && draft->unit->source->text[span_of(draft, position).end] == '(');
}

SymbolNumber synonym_at(const Draft *draft, uint32_t position) {
    if (symbol_at(draft, position) != draft->lexicon->rules->name || is_declared(draft, position)) {
        return 0;
    }
    Word *word = word_at(draft, position);
    if (!word->is_looked_up) {
        g_autofree char *lower =
            g_ascii_strdown(lexeme_at(draft, position)->value.identifier.name->text, -1);
        word->synonym = strlen(lower) > 1 ? native_terminal(draft->lexicon, lower) : 0;
        word->is_looked_up = true;
    }
    return word->synonym;
}

Span stretch_of(const Draft *draft, uint32_t first, uint32_t end) {
    Span stretch = {UINT32_MAX, 0};
    for (uint32_t i = first; i < end; i++) {
        stretch.start = MIN(stretch.start, span_of(draft, i).start);
        stretch.end = MAX(stretch.end, span_of(draft, i).end);
    }
    return stretch;
}

Span gap_before(const Draft *draft, uint32_t position) {
    while (position > 0 && symbol_at(draft, position - 1) == draft->lexicon->rules->line_end) {
        position--;
    }
    return span_at(position > 0 ? lexeme_at(draft, position - 1)->reached : 0);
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

bool is_within(const Draft *draft, uint32_t position, SymbolNumber symbol) {
    const Frame *frames = draft->simulation.frames;
    Stack stack = lexeme_at(draft, position)->stack;
    while (stack != STACK_INITIAL && frames[stack].symbol != symbol) {
        stack = frames[stack].below;
    }
    return stack != STACK_INITIAL;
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

static Lexeme supply(const Draft *draft, const Piece *piece, Span span) {
    Unit *unit = draft->unit;
    Lexeme lexeme = {.token = {span, piece->symbol}, .is_supplied = true};
    if (piece->symbol == draft->lexicon->rules->name) {
        const Name *name = names_intern(unit->names, piece->word, strlen(piece->word));
        lexeme.value.identifier = (Identifier){name, span_at(span.start)};
    } else if (draft->lexicon->terminals[piece->symbol].is_literal) {
        lexeme.value.node = new_leaf(unit, span, NODE_ERROR);
    }
    return lexeme;
}

// A node can be in the tree only once.
static Lexeme copy(const Draft *draft, uint32_t position) {
    Lexeme lexeme = *lexeme_at(draft, position);
    if (draft->lexicon->terminals[lexeme.token.symbol].is_literal) {
        lexeme.value.node = ARENA_NEW(&draft->unit->arena, Node);
        *lexeme.value.node = *lexeme_at(draft, position)->value.node;
    }
    return lexeme;
}

bool is_kept(uint32_t position, const Piece *pieces, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (pieces[i].first <= position && position < pieces[i].end) {
            return true;
        }
    }
    return false;
}

// The lexemes that `pieces` make in the place of the text at `replaced`.
static GArray *assemble(const Draft *draft, Span replaced, const Piece *pieces, uint32_t count) {
    GArray *lexemes = g_array_new(FALSE, FALSE, sizeof(Lexeme));
    bool keeps_any = false;
    for (uint32_t i = 0; i < count; i++) {
        keeps_any |= pieces[i].end > 0;
    }
    draft->unit->is_rearranged |= keeps_any;
    uint32_t reached = replaced.start;
    for (const Piece *piece = pieces; piece < pieces + count; piece++) {
        for (uint32_t i = piece->first; i < piece->end; i++) {
            Lexeme lexeme = copy(draft, i);
            lexeme.starts_line &= i > piece->first;
            lexeme.reached = reached = MAX(reached, lexeme.reached);
            g_array_append_val(lexemes, lexeme);
        }
        if (piece->symbol) {
            Lexeme lexeme = supply(draft, piece, keeps_any ? span_at(reached) : replaced);
            lexeme.reached = reached = lexeme.token.span.end;
            g_array_append_val(lexemes, lexeme);
        }
    }
    return lexemes;
}

void draft_splice(Draft *draft, uint32_t position, uint32_t removed, const Piece *pieces,
                  uint32_t count) {
    const Lexeme first = *lexeme_at(draft, position);
    // What is inserted joins the line before; what replaces a token takes its place.
    const Lexeme host = removed == 0 && position > 0 ? *lexeme_at(draft, position - 1) : first;
    const Span replaced = removed > 0 ? stretch_of(draft, position, position + removed)
                                      : span_at(position > 0 ? host.reached : 0);
    g_autoptr(GArray) made = assemble(draft, replaced, pieces, count);
    for (uint32_t i = position; i < position + removed; i++) {
        if (!lexeme_at(draft, i)->is_supplied && !is_kept(i, pieces, count)) {
            g_array_append_val(draft->discarded, lexeme_at(draft, i)->token);
        }
    }
    g_array_remove_range(draft->lexemes, position, removed);
    g_array_insert_vals(draft->lexemes, position, made->data, made->len);
    for (uint32_t i = position; i < position + made->len; i++) {
        Lexeme *lexeme = lexeme_at(draft, i);
        lexeme->indentation = lexeme->is_supplied ? host.indentation : lexeme->indentation;
        if (i + 1 == position + made->len) {
            lexeme->reached = MAX(lexeme->reached, replaced.end);
        }
    }
    lexeme_at(draft, position)->starts_line |= removed > 0 && first.starts_line;
    lexeme_at(draft, position)->stack = first.stack;
}
