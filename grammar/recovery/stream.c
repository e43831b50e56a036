#include "grammar/recovery/stream.h"

#include "grammar/advice/vocabulary.h"

#include <string.h>

enum {
    TAB_WIDTH = 4
};

TokenStream stream_open(Scanner *scanner) {
    const FrontEnd *front_end = scanner->unit->language->front_end;
    const Lexicon *lexicon = front_end->lexicon;
    const SymbolNumber line_end = lexicon->rules->line_end;
    return (TokenStream){
        .unit = scanner->unit,
        .lexicon = lexicon,
        .advice = front_end->advice,
        .scanner = scanner,
        .driver = lr_open(front_end->automaton),
        .tokens = g_array_new(FALSE, FALSE, sizeof(StreamToken)),
        .discarded = g_array_new(FALSE, FALSE, sizeof(Token)),
        .name_facts = g_array_new(FALSE, TRUE, sizeof(NameFacts)),
        .reserved_names = g_hash_table_new(NULL, NULL),
        .terminal_count = front_end->automaton->terminal_count,
        .terminator = line_end ? line_end : terminal_spelled(lexicon, ";"),
        .opener = terminal_spelled(lexicon, front_end->advice->block_opener),
        .closer = terminal_spelled(lexicon, front_end->advice->block_closer),
    };
}

void stream_close(TokenStream *stream) {
    lr_close(&stream->driver);
    g_array_unref(stream->tokens);
    g_array_unref(stream->discarded);
    g_array_unref(stream->name_facts);
    g_hash_table_unref(stream->reserved_names);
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

static void read_token(TokenStream *stream) {
    const char *text = stream->unit->source->text;
    const uint32_t position = stream->tokens->len;
    const Token previous = stream->scanner->previous;
    const uint32_t error_count = stream->unit->diagnostics->error_count;

    StreamToken token = {.token = scanner_next(stream->scanner)};
    const uint32_t start = token.token.span.start;
    token.value = stream->scanner->value;
    token.text_end = token.token.span.end;
    token.has_lexical_error = stream->unit->diagnostics->error_count > error_count;
    token.starts_line = position == 0 || previous.symbol == stream->lexicon->rules->line_end ||
                        memchr(text + previous.span.end, '\n', start - previous.span.end);
    token.indentation = token.starts_line ? indentation_at(text, start)
                                          : token_at(stream, position - 1)->indentation;
    g_array_append_val(stream->tokens, token);
}

uint32_t stream_read(TokenStream *stream, uint32_t count) {
    const GArray *tokens = stream->tokens;
    while (tokens->len < count &&
           (tokens->len == 0 || symbol_at(stream, tokens->len - 1) != SYMBOL_END_OF_FILE)) {
        read_token(stream);
    }
    return MIN(count, tokens->len);
}

const Name *name_at(const TokenStream *stream, uint32_t position) {
    const uint32_t length = span_length(span_of(stream, position));
    return names_intern(stream->unit->names, text_at(stream, position), length);
}

NameFacts *facts_at(const TokenStream *stream, uint32_t position) {
    const Name *name = token_at(stream, position)->value.identifier.name;
    if (name->id >= stream->name_facts->len) {
        g_array_set_size(stream->name_facts, name->id + 1);
    }
    return &g_array_index(stream->name_facts, NameFacts, name->id);
}

bool is_declared(const TokenStream *stream, uint32_t position) {
    const NameFacts *facts = facts_at(stream, position);
    return facts->is_variable ||
           (facts->is_routine && stream->unit->source->text[span_of(stream, position).end] == '(');
}

SymbolNumber synonym_at(const TokenStream *stream, uint32_t position) {
    if (!is_name_at(stream, position) || is_declared(stream, position)) {
        return 0;
    }
    NameFacts *facts = facts_at(stream, position);
    if (!facts->is_looked_up) {
        g_autofree char *lower =
            g_ascii_strdown(token_at(stream, position)->value.identifier.name->text, -1);
        facts->synonym = strlen(lower) > 1 ? native_terminal(stream->lexicon, lower) : 0;
        facts->is_looked_up = true;
    }
    return facts->synonym;
}

bool is_operator(const TokenStream *stream, SymbolNumber symbol) {
    const Language *language = stream->unit->language;
    const char *spelling = spelling_of(stream, symbol);
    for (Operator op = 0; spelling && op < OPERATOR_COUNT; op++) {
        if (g_strcmp0(language->operators[op].spelling, spelling) == 0) {
            return true;
        }
    }
    return false;
}

Span span_of_tokens(const TokenStream *stream, uint32_t first, uint32_t end) {
    Span whole = {UINT32_MAX, 0};
    for (uint32_t i = first; i < end; i++) {
        whole.start = MIN(whole.start, span_of(stream, i).start);
        whole.end = MAX(whole.end, span_of(stream, i).end);
    }
    return whole;
}

Span gap_before(const TokenStream *stream, uint32_t position) {
    while (position > 0 && symbol_at(stream, position - 1) == stream->lexicon->rules->line_end) {
        position--;
    }
    return span_at(position > 0 ? token_at(stream, position - 1)->text_end : 0);
}

bool follows_boundary(const TokenStream *stream, uint32_t position) {
    if (position == 0) {
        return true;
    }
    const SymbolNumber before = symbol_at(stream, position - 1);
    return before == stream->terminator || before == stream->opener || before == stream->closer ||
           before == SYMBOL_ERROR_TOKEN;
}

uint32_t statement_start(const TokenStream *stream, uint32_t position) {
    while (!follows_boundary(stream, position) && !token_at(stream, position)->starts_statement) {
        position--;
    }
    return position;
}

bool top_starts(const TokenStream *stream, LrStack stack, SymbolNumber nonterminal) {
    const LrFrame *top = &stream->driver.frames[stack];
    const State *state = &stream->driver.automaton->states[top->state];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        if (state->items[i].dot == 1) {
            return lr_has_transition(&stream->driver, top->below, nonterminal);
        }
    }
    return false;
}

// The grammars take the error token for a statement, a declaration, a routine, or a list after '('.
bool top_starts_statement(const TokenStream *stream, LrStack stack) {
    const LrFrame *frames = stream->driver.frames;
    const SymbolNumber before = frames[frames[stack].below].symbol;
    return top_starts(stream, stack, SYMBOL_ERROR_TOKEN) &&
           (before >= stream->terminal_count || !is_spelt(stream, before, "("));
}

bool is_within(const TokenStream *stream, uint32_t position, SymbolNumber symbol) {
    const LrFrame *frames = stream->driver.frames;
    LrStack stack = token_at(stream, position)->stack;
    while (stack != LR_INITIAL && frames[stack].symbol != symbol) {
        stack = frames[stack].below;
    }
    return stack != LR_INITIAL;
}

bool is_between_routines(TokenStream *stream, uint32_t position) {
    return accepts_at(stream, position, native_terminal(stream->lexicon, "function")) &&
           !accepts_at(stream, position, native_terminal(stream->lexicon, "while"));
}

// Such a name is neither an operand nor the start of a statement.
bool declares_a_name(TokenStream *stream, uint32_t position) {
    const LexicalRules *rules = stream->lexicon->rules;
    const LrStack stack = token_at(stream, position)->stack;
    const LrStack named = lr_feed(&stream->driver, stack, rules->name, position);
    return named != LR_REJECTED && !top_starts_statement(stream, named) &&
           !accepts_at(stream, position, rules->integer);
}

bool is_only_choice(TokenStream *stream, uint32_t position, SymbolNumber choice) {
    for (SymbolNumber symbol = FIRST_OWN_SYMBOL; symbol < stream->terminal_count; symbol++) {
        if (symbol != choice && accepts_at(stream, position, symbol)) {
            return false;
        }
    }
    return true;
}

const char *opener_of(const TokenStream *stream, SymbolNumber closer) {
    if (closer == stream->closer) {
        return stream->advice->block_opener;
    }
    return is_spelt(stream, closer, ")") ? "(" : is_spelt(stream, closer, "]") ? "[" : NULL;
}

const StreamToken *find_opener(const TokenStream *stream, uint32_t position, SymbolNumber closer) {
    const SymbolNumber opener = terminal_spelled(stream->lexicon, opener_of(stream, closer));
    for (uint32_t depth = 1; position-- > 0;) {
        depth += symbol_at(stream, position) == closer;
        depth -= symbol_at(stream, position) == opener;
        if (depth == 0) {
            return token_at(stream, position);
        }
    }
    return NULL;
}

static StreamToken new_token(const TokenStream *stream, const Piece *piece, Span span) {
    Unit *unit = stream->unit;
    StreamToken token = {.token = {span, piece->symbol}, .is_inserted = true};
    if (piece->symbol == stream->lexicon->rules->name) {
        const Name *name = names_intern(unit->names, piece->text, strlen(piece->text));
        token.value.identifier = (Identifier){name, span_at(span.start)};
    } else if (stream->lexicon->terminals[piece->symbol].is_literal) {
        token.value.node = new_leaf(unit, span, NODE_ERROR);
    }
    return token;
}

// A node can be in the tree only once.
static StreamToken copy(const TokenStream *stream, uint32_t position) {
    StreamToken token = *token_at(stream, position);
    if (stream->lexicon->terminals[token.token.symbol].is_literal) {
        token.value.node = ARENA_NEW(&stream->unit->arena, Node);
        *token.value.node = *token_at(stream, position)->value.node;
    }
    return token;
}

bool is_kept(uint32_t position, const Piece *pieces, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (pieces[i].first <= position && position < pieces[i].end) {
            return true;
        }
    }
    return false;
}

// The tokens that `pieces` make in the place of the text at `replaced`.
static GArray *assemble(const TokenStream *stream, Span replaced, const Piece *pieces,
                        uint32_t count) {
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(StreamToken));
    bool keeps_any = false;
    for (uint32_t i = 0; i < count; i++) {
        keeps_any |= pieces[i].end > 0;
    }
    stream->unit->is_rearranged |= keeps_any;
    uint32_t text_end = replaced.start;
    for (const Piece *piece = pieces; piece < pieces + count; piece++) {
        for (uint32_t i = piece->first; i < piece->end; i++) {
            StreamToken token = copy(stream, i);
            token.starts_line &= i > piece->first;
            token.text_end = text_end = MAX(text_end, token.text_end);
            g_array_append_val(tokens, token);
        }
        if (piece->symbol) {
            StreamToken token = new_token(stream, piece, keeps_any ? span_at(text_end) : replaced);
            token.text_end = text_end = token.token.span.end;
            g_array_append_val(tokens, token);
        }
    }
    return tokens;
}

void stream_splice(TokenStream *stream, uint32_t position, uint32_t removed, const Piece *pieces,
                   uint32_t count) {
    const StreamToken first = *token_at(stream, position);
    // What is inserted joins the line before; what replaces a token takes its place.
    const StreamToken host = removed == 0 && position > 0 ? *token_at(stream, position - 1) : first;
    const Span replaced = removed > 0 ? span_of_tokens(stream, position, position + removed)
                                      : span_at(position > 0 ? host.text_end : 0);
    g_autoptr(GArray) made = assemble(stream, replaced, pieces, count);
    for (uint32_t i = position; i < position + removed; i++) {
        if (!token_at(stream, i)->is_inserted && !is_kept(i, pieces, count)) {
            g_array_append_val(stream->discarded, token_at(stream, i)->token);
        }
    }
    g_array_remove_range(stream->tokens, position, removed);
    g_array_insert_vals(stream->tokens, position, made->data, made->len);
    for (uint32_t i = position; i < position + made->len; i++) {
        StreamToken *token = token_at(stream, i);
        token->indentation = token->is_inserted ? host.indentation : token->indentation;
        token->text_end = MAX(token->text_end, i + 1 == position + made->len ? replaced.end : 0);
    }
    token_at(stream, position)->starts_line |= removed > 0 && first.starts_line;
    token_at(stream, position)->stack = first.stack;
}
