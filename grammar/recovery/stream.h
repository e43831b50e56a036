// The tokens of a file that has errors. Recovery edits this list until it parses, and bison then
// reads its tokens from here instead of from the scanner.
#pragma once

#include "grammar/advice/advice.h"
#include "grammar/tables/driver.h"

typedef struct {
    Token token;
    SemanticValue value;
    LrStack stack;        // before this token; known as far as the parse has come
    uint32_t text_end;    // of the text read up to here; past the token, if a repair moved it
    uint16_t indentation; // of its line
    bool starts_line;
    bool starts_statement; // or declaration, or routine; known with `stack`
    bool has_lexical_error;
    bool is_inserted; // by a repair; its span is that of what it replaces
    bool is_guessed;  // a repair that may be wrong was made here
    bool is_then;     // an opener that a repair put in the place of a word such as `then`
} StreamToken;

// What a repair puts in: a new token, or a run of old ones that it keeps, moves or repeats.
typedef struct {
    SymbolNumber symbol; // of a new token
    char text[10];       // of a new name or number; empty if it is made up
    uint32_t first;
    uint32_t end; // one past the last old token; 0 for a new one
} Piece;

// What is known of a name, as far as the parse has come.
typedef struct {
    bool is_variable;
    bool is_routine;
    bool is_looked_up;    // among the synonyms
    SymbolNumber synonym; // the terminal that it means in another language, or 0
} NameFacts;

typedef struct {
    Unit *unit;
    const Lexicon *lexicon;
    const Advice *advice;
    Scanner *scanner;
    LrDriver driver;
    GArray *tokens;             // StreamToken; read from the scanner as they are needed
    GArray *discarded;          // Token: what the repairs took out
    GArray *name_facts;         // NameFacts, by the name's id
    GHashTable *reserved_names; // Name: reserved words that the file uses as names
    bool is_abandoned;

    SymbolNumber terminal_count;
    SymbolNumber terminator; // of a statement
    SymbolNumber opener;     // of a block
    SymbolNumber closer;
} TokenStream;

TokenStream stream_open(Scanner *scanner);
void stream_close(TokenStream *stream);

// Reads the whole file, and reports and repairs each syntax error on the way (recovery.c). Lists
// its guesses in the unit's `damage`. If it gives up, the rest of the file is one error token.
void repair_stream(TokenStream *stream);

// Reads on until there are `count` tokens or the end of the file is among them, and returns the
// smaller number.
uint32_t stream_read(TokenStream *stream, uint32_t count);

// Puts `pieces` in the place of `removed` tokens. A new literal is an ERROR node.
void stream_splice(TokenStream *stream, uint32_t position, uint32_t removed, const Piece *pieces,
                   uint32_t count);

// The pointer holds until the next read or splice.
static inline StreamToken *token_at(const TokenStream *stream, uint32_t position) {
    return &g_array_index(stream->tokens, StreamToken, position);
}

static inline SymbolNumber symbol_at(const TokenStream *stream, uint32_t position) {
    return token_at(stream, position)->token.symbol;
}

static inline Span span_of(const TokenStream *stream, uint32_t position) {
    return token_at(stream, position)->token.span;
}

// Not ended by a NUL.
static inline const char *text_at(const TokenStream *stream, uint32_t position) {
    return stream->unit->source->text + span_of(stream, position).start;
}

// NULL for a name, a literal or a line end.
static inline const char *spelling_of(const TokenStream *stream, SymbolNumber symbol) {
    return stream->lexicon->terminals[symbol].spelling;
}

static inline bool is_spelt(const TokenStream *stream, SymbolNumber symbol, const char *spelling) {
    return g_strcmp0(spelling_of(stream, symbol), spelling) == 0;
}

static inline bool is_reserved_word(const TokenStream *stream, SymbolNumber symbol) {
    return spelling_of(stream, symbol) && g_ascii_isalpha(spelling_of(stream, symbol)[0]);
}

static inline bool is_name_at(const TokenStream *stream, uint32_t position) {
    return symbol_at(stream, position) == stream->lexicon->rules->name;
}

// Whether the parser could take `symbol` in the place of the token at `position`.
static inline bool accepts_at(TokenStream *stream, uint32_t position, SymbolNumber symbol) {
    return lr_accepts(&stream->driver, token_at(stream, position)->stack, symbol);
}

// Whether it could take nothing else there.
bool is_only_choice(TokenStream *stream, uint32_t position, SymbolNumber choice);
bool is_operator(const TokenStream *stream, SymbolNumber symbol);

// The text of a token, whatever its kind, as a name.
const Name *name_at(const TokenStream *stream, uint32_t position);

// Of a token that is a name. The pointer holds until the next call.
NameFacts *facts_at(const TokenStream *stream, uint32_t position);
// A name that the file has declared is not a word of another language.
bool is_declared(const TokenStream *stream, uint32_t position);
// The terminal that such a foreign word stands for; 0 for any other token.
SymbolNumber synonym_at(const TokenStream *stream, uint32_t position);
// Whether a name at `position` would be one that is being declared.
bool declares_a_name(TokenStream *stream, uint32_t position);

// The text of the tokens from `first` up to `end`, of which there is at least one.
Span span_of_tokens(const TokenStream *stream, uint32_t first, uint32_t end);
// The empty span at the end of the token before.
Span gap_before(const TokenStream *stream, uint32_t position);

// Whether the token before ends a statement, or opens or closes a block.
bool follows_boundary(const TokenStream *stream, uint32_t position);
// Whether the token on top of `stack` is the first of a `nonterminal`.
bool top_starts(const TokenStream *stream, LrStack stack, SymbolNumber nonterminal);
bool top_starts_statement(const TokenStream *stream, LrStack stack);
uint32_t statement_start(const TokenStream *stream, uint32_t position);
// Whether `symbol` is on the stack there: it has started a phrase that is not over.
bool is_within(const TokenStream *stream, uint32_t position, SymbolNumber symbol);
bool is_between_routines(TokenStream *stream, uint32_t position);

// The spelling of the bracket or word that `closer` closes; NULL if it is no closer.
const char *opener_of(const TokenStream *stream, SymbolNumber closer);
// What a `closer` at `position` would close; NULL if nothing.
const StreamToken *find_opener(const TokenStream *stream, uint32_t position, SymbolNumber closer);

bool is_kept(uint32_t position, const Piece *pieces, uint32_t count);
