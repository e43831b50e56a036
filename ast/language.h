// The shape of a language's table of rules. The checker, the emitter and the views read the
// table and never ask which language they have. The tables are in languages/.
#pragma once

#include "ast/operator.h"
#include "ast/symbol.h"

typedef struct {
    const char *spelling; // NULL if the language lacks the operator
    TypeSet operands;     // both of one type, after an integer beside a real is widened
} OperatorRule;

// `op` joins text when one side is in `either` and both are in `both`.
typedef struct {
    Operator op;
    TypeSet either;
    TypeSet both;
} ConcatenationRule;

typedef struct {
    const char *name;
    Builtin builtin;
} BuiltinName;

typedef enum {
    PASS_BY_COPY,
    PASS_BY_REFERENCE,
} Passing;

typedef struct {
    const char *name;  // NULL where the grammar marks the entry routine
    const char *model; // how its heading is written, for messages
    TypeSet results;   // an integer result is the exit status
    bool is_optional;
    bool takes_arguments; // primitive parameters, filled from the command line
    bool comes_last;
} EntryRule;

enum {
    SHORTEST_DECIMALS = -1 // the fewest digits that read back to the same value
};

// How values become text.
typedef struct {
    const char *true_word;
    const char *false_word;
    char decimal_mark;
    int decimals;
    const char *array_open;
    const char *array_separator;
    const char *array_close;
} PrintRule;

// A word that students bring from elsewhere, and this language's word for the same thing.
typedef struct {
    const char *foreign;
    const char *native;
    bool is_exact; // it does just the same, so one can be written for the other
} ForeignWord;

typedef struct Language {
    const char *name;              // for --lang
    const char *title;             // for people
    const char *const *extensions; // without the dot; ends in NULL
    const struct FrontEnd *front_end;

    const char *type_names[TYPE_ARRAY]; // NULL for a type that the language lacks
    const char *array_prefix;           // before the element type, where `int[]` is not the form
    const char *symbol_kind_names[SYMBOL_KIND_COUNT];
    const char *assignment; // the operator's spelling
    uint32_t integer_bits;
    uint32_t real_bits;
    char initial_character;

    // Indexed by the type wanted: the types that become it unasked, and by a cast.
    TypeSet conversions[TYPE_ARRAY];
    TypeSet casts[TYPE_ARRAY];
    OperatorRule operators[OPERATOR_COUNT];
    ConcatenationRule concatenation;
    bool and_or_share_a_level; // so that mixing them without parentheses draws a warning

    Passing scalar_passing;
    Passing array_passing;
    bool needs_initialization; // otherwise variables start as zero
    bool may_discard_results;
    bool measures_strings;
    bool pads_array_literals;
    EntryRule entry;

    const BuiltinName *builtins;      // ends in a NULL name
    const ForeignWord *foreign_words; // offered when a name is not declared; ends in NULLs
    PrintRule print;
} Language;

// In the language's words: "inteiro[3][]", "group int". The text lives in `arena`.
const char *type_name(const Language *language, Arena *arena, const Type *type);

static inline int64_t largest_integer(const Language *language) {
    return INT64_MAX >> (64 - language->integer_bits);
}
