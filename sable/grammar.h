// A SableCC 3 grammar, as its author wrote it. notation/ reads one from text, and checks/ fills in
// the members marked "checked". In a file with errors, a name that could not be resolved has a
// NULL pointer, and a definition holds whatever could be read of it.
#pragma once

#include "grammar/tables/automaton.h"
#include "sable/list.h"
#include "support/span.h"

enum {
    LAST_CHARACTER = 0xFFFF, // SableCC's characters are Java's: the code units of UTF-16
    MAX_NAMES = 3000,        // of tokens and productions
    // These limits keep the recursion over terms and regular expressions shallow.
    MAX_NESTING = 100,      // of brackets
    MAX_REGEX_HEIGHT = 500, // with its helpers written out
};

// A name at one place in the file. An optional name that was left out has a NULL text.
typedef struct {
    const char *text;
    Span span;
    bool is_guessed; // the file has a mistake here, already reported, and `text` is a guess
} Word;

// ---- Helpers, States and Tokens

typedef struct Regex Regex;
typedef struct Helper Helper;
typedef LIST_OF(Regex) Regexes;

typedef enum {
    REGEX_RANGE,      // ['a'..'z'], or one character: 'a', 10, 0xA
    REGEX_STRING,     // 'while'
    REGEX_HELPER,     // digit
    REGEX_UNION,      // [a + b]: two parts, each of them a set
    REGEX_DIFFERENCE, // [a - b]: the same
    REGEX_SEQUENCE,   // a b c: two parts or more; or none, for the empty text
    REGEX_CHOICE,     // a | b | c: two parts or more
    REGEX_REPEAT,     // a?, a* or a+: one part
} RegexKind;

// A set is a RANGE, a UNION, a DIFFERENCE, or a HELPER that is a set.
struct Regex {
    RegexKind kind;
    Span span;
    bool is_parenthesized;
    Regexes parts;
    Repetition repetition;        // of a REPEAT
    uint16_t first, last;         // of a RANGE
    LIST_OF(uint16_t) characters; // of a STRING
    Word name;                    // of a HELPER
    const Helper *helper;         // checked; it is defined earlier, so there is no cycle
};

struct Helper {
    Word name;
    Span span;
    Regex regex;
    bool is_set;     // checked
    bool is_blank;   // checked: it matches nothing but white space
    uint32_t height; // checked: of its expression, with the helpers in it written out
};

typedef struct {
    Word name;
    uint32_t index; // in the grammar's `states`; the scanner starts in the first
} LexerState;

typedef struct {
    Word name;
    const LexerState *state; // checked
} StateUse;

// {from -> to}. With no arrow, `to` has no name, and the checks give it the state of `from`.
typedef struct {
    StateUse from;
    StateUse to;
} StateChange;
typedef LIST_OF(StateChange) StateChanges;

typedef struct {
    Word name;
    Span span;
    uint32_t index;      // in the grammar's `tokens`
    StateChanges states; // with none, it is a token of every state, and changes no state
    Regex regex;
    bool is_ignored;        // checked
    const char *class_name; // checked: "TLeftParen"
} TokenDefinition;

static inline SymbolNumber symbol_of_token(const TokenDefinition *token) {
    return (SymbolNumber)(FIRST_OWN_SYMBOL + token->index);
}

static inline bool belongs_to_state(const TokenDefinition *token, uint32_t lexer_state) {
    FOR_EACH (const StateChange, change, token->states) {
        if (change->from.state->index == lexer_state) {
            return true;
        }
    }
    return token->states.count == 0;
}

// ---- Productions and Abstract Syntax Tree

typedef struct Production Production;
typedef struct Alternative Alternative;

typedef enum {
    SPECIFIER_NONE,
    SPECIFIER_TOKEN,      // T.
    SPECIFIER_PRODUCTION, // P.
} Specifier;

// [label]:T.symbol*
typedef struct {
    Word label;
    Specifier specifier;
    Word symbol;
    Repetition repetition;
    Span span;
    // Checked: one of these two. In an alternative of Productions, `production` is concrete. In
    // an abstract alternative, and among a production's results, it is abstract.
    const TokenDefinition *token;
    const Production *production;
} Element;
typedef LIST_OF(Element) Elements;

// What a transformation and Java's getters call the element.
static inline Word element_name(const Element *element) {
    return element->label.text ? element->label : element->symbol;
}

typedef struct Term Term;
typedef LIST_OF(Term) Terms;

typedef enum {
    TERM_ELEMENT, // name, or name.part: a token, or a result of a production, or a list of either
    TERM_NEW,     // New name(arguments), or New name.part(arguments)
    TERM_LIST,    // [arguments]: lists among them are joined, and absent ones are left out
    TERM_NULL,
} TermKind;

struct Term {
    TermKind kind;
    Span span;
    Word name;
    Word part;
    Terms arguments;
    const Element *element;         // checked, of an ELEMENT: one of its alternative's
    const Element *result;          // and one of that production's results; NULL for a token
    const Alternative *alternative; // checked, of a NEW: abstract, with an element per argument
};

// {name} elements {-> terms}
struct Alternative {
    Word name;
    Span span; // without the transformation; if nothing is written, the '|' or '=' beside it
    Elements elements;
    // One for each result of its production. If none is written, the checks supply the default,
    // whose words have empty spans. An abstract alternative has none.
    Terms terms;
    bool has_transformation; // the author wrote one
    Span transformation_span;
    const Production *production; // checked: the one that it belongs to
    const char *class_name;       // checked: "ASumExp"
};
typedef LIST_OF(Alternative) Alternatives;

// name {-> results} = alternatives;
struct Production {
    Word name;
    Span span;
    uint32_t index; // in the grammar's `productions` or `abstract_productions`
    // If none is written, the checks supply the default: the abstract production of the same name.
    Elements results;
    bool has_transformation; // the author wrote one
    Span transformation_span;
    Alternatives alternatives;
    bool is_incomplete;     // a syntax error kept some of it from being read
    const char *class_name; // checked: "PExp"
};
typedef LIST_OF(Production) Productions;

// ---- The whole file

typedef struct {
    Arena arena;           // holds all of the grammar
    LIST_OF(Word) package; // the words between its dots
    LIST_OF(Helper) helpers;
    LIST_OF(LexerState) states; // with none, the scanner has a single state
    LIST_OF(TokenDefinition) tokens;
    Elements ignored_tokens; // each has just a symbol and its token
    Productions productions; // the parser starts from the first
    // With no Abstract Syntax Tree section, the checks supply a copy of the productions.
    Productions abstract_productions;
    bool has_abstract_section;

    uint32_t lexical_end;        // only productions, concrete or abstract, come after this offset
    bool has_unread_definitions; // a syntax error made the reader skip them
    LIST_OF(Word) unread_names;  // the names that they may define
    bool is_cut_short;           // the rest of the file could not be read at all

    // Which parts have no errors. Each of these implies the one before it.
    bool tokens_are_sound;          // a scanner can be built
    bool productions_are_sound;     // so can an LALR(1) automaton
    bool transformations_are_sound; // and the parser can build trees
} Grammar;
