// The tokens of a file that has errors, while they are mended into a program that parses.
#pragma once

#include "grammar/advice/advice.h"
#include "grammar/recovery/simulation.h"

typedef struct {
    Token token;
    Stack stack; // before this token; known as far as the parse has come
    Value value;
    uint32_t reached;     // the end of the text up to here; past the token, if a repair moved it
    uint16_t indentation; // of its line
    bool starts_line;
    bool starts_statement; // or declaration, or routine; known with `stack`
    bool is_refused;       // the scanner has reported it
    bool is_supplied;      // by a repair; its span is that of what it replaces
    bool is_doubtful;      // a repair made a guess here
    bool is_worded;        // an opener that stands for a word such as `then`
} Lexeme;

// What a repair puts in: a new token, or lexemes that it keeps, moves or repeats.
typedef struct {
    SymbolNumber symbol; // of a new token
    char word[10];       // its text, if it is a name or a literal that is no guess; or a line end
    uint32_t first;
    uint32_t end; // one past the last lexeme; 0 for a new token
} Piece;

// What is known of a name, wherever it stands.
typedef struct {
    SymbolNumber synonym; // the terminal that it means in another language, or 0
    bool is_looked_up;
    bool is_variable; // as far as the parse has come
    bool is_routine;
    bool is_global;
} Word;

typedef struct Draft {
    Unit *unit;
    const Lexicon *lexicon;
    const Advice *advice;
    Scanner *scanner;
    Simulation simulation;
    GArray *lexemes;            // Lexeme; read from the scanner as they are needed
    GArray *discarded;          // Token: what the repairs took out
    GHashTable *reserved_names; // Name: reserved words that the file uses as names
    GArray *words;              // Word, by the name's id
    bool is_abandoned;
    bool has_guessed;
    bool closes_by_margin; // the file has been seen to leave its blocks to the indentation

    // The parser that this draft is for, which also reads the judge's trials.
    void (*parse_copy)(Unit *unit, CommentStyle comments, GArray *steps);
    Judge *judge;    // or NULL
    GArray *edits;   // Edit: the repairs so far, as far as they can be written
    uint64_t effort; // spent on the judge

    SymbolNumber terminal_count;
    SymbolNumber terminator; // of a statement
    SymbolNumber opener;     // of a block
    SymbolNumber closer;
} Draft;

void draft_init(Draft *draft, Scanner *scanner, Judge *judge);
void draft_clear(Draft *draft);

// Reads on until there are `count` lexemes or the end of the file is among them, and returns the
// smaller number.
uint32_t draft_read(Draft *draft, uint32_t count);

// The pointer holds until the next read or splice.
static inline Lexeme *lexeme_at(const Draft *draft, uint32_t position) {
    return &g_array_index(draft->lexemes, Lexeme, position);
}

static inline SymbolNumber symbol_at(const Draft *draft, uint32_t position) {
    return lexeme_at(draft, position)->token.symbol;
}

static inline Span span_of(const Draft *draft, uint32_t position) {
    return lexeme_at(draft, position)->token.span;
}

// Not ended by a NUL.
static inline const char *text_at(const Draft *draft, uint32_t position) {
    return draft->unit->source->text + span_of(draft, position).start;
}

// NULL for a name, a literal or a line end.
static inline const char *spelling_of(const Draft *draft, SymbolNumber symbol) {
    return draft->lexicon->terminals[symbol].spelling;
}

static inline bool is_reserved_word(const Draft *draft, SymbolNumber symbol) {
    return spelling_of(draft, symbol) && g_ascii_isalpha(spelling_of(draft, symbol)[0]);
}

// The text of a lexeme, whatever its kind, as a name.
const Name *name_at(const Draft *draft, uint32_t position);

// Of a lexeme that is a name. The pointer holds until the next call.
Word *word_at(const Draft *draft, uint32_t position);
// Whether it is a name that the file has declared, and so no word of another language.
bool is_declared(const Draft *draft, uint32_t position);
// The terminal that such a word stands for; 0 for any other lexeme.
SymbolNumber synonym_at(const Draft *draft, uint32_t position);

// The text of the lexemes from `first` up to `end`, of which there is at least one.
Span stretch_of(const Draft *draft, uint32_t first, uint32_t end);

// The empty span at the end of the token before.
Span gap_before(const Draft *draft, uint32_t position);

// Whether the token before ends a statement, or opens or closes a block.
bool follows_boundary(const Draft *draft, uint32_t position);
// Whether it starts a line that is not indented as the continuation of a statement.
bool starts_fresh_line(const Draft *draft, uint32_t position);
uint32_t statement_start(const Draft *draft, uint32_t position);

// Of the token on top of `stack`.
bool starts_statement(const Draft *draft, Stack stack);

// Whether `symbol` is on the stack there: it has started a phrase that is not over.
bool is_within(const Draft *draft, uint32_t position, SymbolNumber symbol);

// Whether a name at `position` would be one that is being declared.
bool declares_a_name(Draft *draft, uint32_t position);

// Whether nothing but `chosen` could stand at `position`.
bool is_only_choice(Draft *draft, uint32_t position, SymbolNumber chosen);

// The spelling of the bracket or word that `closer` closes; NULL if it is no closer.
const char *opener_of(const Draft *draft, SymbolNumber closer);
// What a `closer` at `position` would close; NULL if nothing.
const Lexeme *find_opener(const Draft *draft, uint32_t position, SymbolNumber closer);

bool is_kept(uint32_t position, const Piece *pieces, uint32_t count);

// Puts `pieces` in place of `removed` lexemes. A name that is guessed is empty, and a new literal
// is an ERROR node.
void draft_splice(Draft *draft, uint32_t position, uint32_t removed, const Piece *pieces,
                  uint32_t count);
