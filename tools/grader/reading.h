// What one grammar makes of a text: its tokens, whether it parses, and its trees.
#pragma once

#include "grammar/tables/driver.h"
#include "sable/sable.h"

typedef LIST_OF(uint32_t) Numbers;

// A token. With lexer states a string or a comment is read in pieces, which make one lexeme.
typedef struct {
    Span span;
    SymbolNumber kind; // the token of its first piece
    bool is_ignored;
    bool has_pieces;
    bool is_kept; // by the abstract tree; see read_tree
} Lexeme;
typedef LIST_OF(Lexeme) Lexemes;

// A node of the parse tree, by the alternatives as they were written.
typedef struct Phrase Phrase;
struct Phrase {
    AlternativeNumber alternative; // 0 for a token
    uint16_t element;              // the one that it fills in its parent's alternative
    Span span;
    Phrase *parent, *first_child, *next_sibling;
    Phrase *next; // in postorder
};

typedef struct {
    Lexemes lexemes;      // up to the end of the text, or to a lexical error
    uint32_t scanned;     // where they end
    uint32_t lexer_state; // the one there
    bool is_accepted;
    Span stop;       // if it is not, the token or the text that is refused
    LrStack stack;   // the parser's, before that token
    Phrase *phrases; // the first in postorder, once read_phrases is called
} Reading;

typedef struct {
    bool is_fixed; // it has a few spellings, unlike a name or a number
    bool is_error; // it is there to catch wrong text
    bool is_piece; // it is read only inside a string or a comment
    bool is_used;  // by some production
} TokenTraits;

// A grammar that is ready to read many texts. A Reading lasts until the next one is made.
typedef struct {
    const Sable *sable;
    const Automaton *automaton; // NULL if it only scans
    uint32_t kind_count;        // of terminals
    TokenTraits *traits;        // by terminal
    bool *is_inner;             // by lexer state: it is for the inside of a string or a comment
    uint32_t main_state;        // the lexer state that has the most tokens
    uint32_t part_count;        // its *parts* are its terminals and then its alternatives
    LrDriver driver;
    GArray *pieces; // Token, of the last text
    GArray *steps;  // ParseStep, of the last text
    Arena arena, scratch;
} Reader;

// False if inlining has left the parser a list to start from, and none of the author's productions.
static inline bool has_written_start(const Sable *sable) {
    return sable->parser->productions[start_symbol(sable->syntax.automaton)] != NULL;
}

// `sable` must have a scanner.
Reader *reader_new(const Sable *sable, bool parses);
void reader_free(Reader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reader, reader_free)

static inline const TokenDefinition *token_of(const Reader *reader, uint32_t kind) {
    return &reader->sable->grammar->tokens.items[kind - FIRST_OWN_SYMBOL];
}

static inline bool is_name(const Reader *reader, SymbolNumber kind) {
    return !reader->traits[kind].is_fixed &&
           reader->sable->syntax.token_classes[kind].category == CATEGORY_NAME;
}

// NULL for those that the author did not write.
static inline const Alternative *alternative_of(const Reader *reader, uint32_t number) {
    return reader->sable->parser->alternatives[number];
}

static inline bool span_holds(Span outer, Span inner) {
    return outer.start <= inner.start && inner.end <= outer.end;
}

static inline uint32_t mix(uint32_t hash, uint32_t value) {
    hash = (hash ^ value) * 0x9E3779B1U;
    return hash ^ hash >> 15;
}

// Only scans, starting at the offset `from`.
Reading scan_text(Reader *reader, const char *text, uint32_t from);
Reading read_text(Reader *reader, const char *text);

// Sets the phrases of a text that was accepted, and returns the first; or else NULL.
const Phrase *read_phrases(Reader *reader, Reading *reading);
// The tree that SableCC would build. Marks the lexemes that it keeps.
const TreeNode *read_tree(Reader *reader, Reading *reading);

// The node after `node` in preorder, or NULL.
const TreeNode *next_in_preorder(const TreeNode *node);
// A hash of the tree's classes and tokens.
uint32_t tree_shape(const TreeNode *tree, const char *text);

// The lexeme that holds `offset`, or NULL.
Lexeme *lexeme_at(Lexemes lexemes, uint32_t offset);
// The first token of the parse tree that ends after `offset`, or else the last. NULL if none.
const Phrase *token_phrase_at(const Reading *reading, uint32_t offset);
// The innermost alternative that has that token and something more.
uint32_t alternative_around(const Reading *reading, uint32_t offset);
bool has_letter_or_digit(const char *text, Span span);
