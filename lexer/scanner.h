// A running flex scanner, of any language.
#pragma once

#include "lexer/token.h"
#include "support/characters.h"

// Chosen by lexer/reading.h.
typedef struct {
    bool nests_comments;
    bool warns_of_nesting;
    // In a file that has errors, legal but odd text may be blamed for them. The scanner then
    // works on a copy of the text, so only then may an action read the source past its match.
    bool has_errors;
} Reading;

typedef struct {
    SymbolNumber symbol;
    const char *name;
} Category;

// What the shared rules need to know of a language. Each scanner defines one, named `rules`.
typedef struct {
    // Its tokens for these things; 0 for one that it lacks.
    SymbolNumber name;
    SymbolNumber integer;
    SymbolNumber real;
    SymbolNumber string;
    SymbolNumber character;
    SymbolNumber line_end;

    char string_quote;
    const char *line_comment;
    const char *block_comment; // how one looks, or NULL
    uint32_t max_name_length;  // 0 for no limit
    bool keywords_ignore_case;
    // For tokens that --tokens does not call by their %token name. NULL, or ends in a 0 symbol.
    const Category *categories;
} LexicalRules;

typedef struct Scanner Scanner;

// A language's generated scanner; see lexer/shared_rules.l.
typedef struct {
    const LexicalRules *rules;
    const Terminal *terminals; // by symbol; ends in a NULL name
    void (*open)(Scanner *scanner);
    int (*scan)(Scanner *scanner, void *flex);
    void (*close)(Scanner *scanner);
} Lexicon;

struct Scanner {
    Unit *unit;
    const Lexicon *lexicon;
    void *flex;
    char *buffer; // the text that flex works on: it keeps a NUL after the last match

    Span span;           // of the last match
    SemanticValue value; // of the last token
    Token previous;

    Reading reading;
    uint32_t bracket_depth;
    uint32_t brace_block_depth; // see brace_opens_block
    bool has_c_layout;          // some line ends in `) {`; known only in a file with errors
    Span first_brace_block;     // its opener; empty until there is one
    uint32_t comment_depth;
    Span comment_opener;
    bool has_inner_opener; // some comment holds the opener of another

    GHashTable *refused_names; // from a Name to the Span at which it was reported
};

void scanner_open(Scanner *scanner, Unit *unit, const Lexicon *lexicon, Reading reading);
void scanner_close(Scanner *scanner);

// The token's value is left in `scanner->value`.
static inline Token scanner_next(Scanner *scanner) {
    const SymbolNumber symbol = (SymbolNumber)scanner->lexicon->scan(scanner, scanner->flex);
    scanner->previous = (Token){scanner->span, symbol};
    return scanner->previous;
}

// The text of the last match, as a C string.
static inline const char *scanner_text(const Scanner *scanner) {
    return scanner->buffer + scanner->span.start;
}

// The terminal that is written so; 0 if there is none.
SymbolNumber terminal_spelled(const Lexicon *lexicon, const char *spelling);

// For a SYMBOL_INVALID_TOKEN. The scanner does not report it, since the parser may know better.
void report_stray(const Unit *unit, Span span);
