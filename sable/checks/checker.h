// What the files of checks/ share.
#pragma once

#include "sable/checks/checks.h"
#include "support/spelling.h"

// Each kind has names of its own: a helper, a token and a production may all be called `digit`.
typedef enum {
    DEFINED_HELPER,
    DEFINED_STATE,
    DEFINED_TOKEN,
    DEFINED_PRODUCTION,
    DEFINED_ABSTRACT_PRODUCTION,
    DEFINED_ALTERNATIVE, // by the name of its class
    DEFINED_ABSTRACT_ALTERNATIVE,
    DEFINITION_KINDS,
} DefinitionKind;

typedef struct {
    Word name;
    union {
        const Helper *helper;
        const LexerState *state;
        TokenDefinition *token;
        Production *production;
        const Alternative *alternative;
    };
} Definition;

typedef struct {
    Grammar *grammar;
    Arena *arena; // the grammar's
    Diagnostics *diagnostics;
    GHashTable *definitions[DEFINITION_KINDS]; // from a name's text to its Definition
    GHashTable *silenced_names; // the names that draw no more errors for being undefined
} GrammarChecker;

// The name that is nearest to a misspelt one, of those given to consider_name so far.
typedef struct {
    const char *misspelt;
    const char *nearest; // or NULL
    Miss miss;
} NearName;

// checks.c

bool has_error_before(const Diagnostics *diagnostics, uint32_t offset);

// names.c

// Returns the earlier definition of the name, which stays, or NULL.
const Definition *try_to_define(GrammarChecker *checker, DefinitionKind kind,
                                Definition definition);
// The same, but a second definition is an error.
bool define(GrammarChecker *checker, DefinitionKind kind, Definition definition);
// If there is none, its pointers are NULL.
Definition look_up(const GrammarChecker *checker, DefinitionKind kind, const char *name);
// True only the first time that it is called for a name, so that a mistake is reported once.
bool should_report_name(GrammarChecker *checker, Word name);
void consider_name(NearName *near, const char *name);
// `format` takes the name. `kinds` has the bit 1 << kind for each kind that would fit the place.
void report_undefined(GrammarChecker *checker, Word name, unsigned kinds, const char *format);

// tokens.c

// Whether it matches nothing but white space.
bool is_blank(const Regex *regex);

// productions.c

const char *alternative_class(Arena *arena, Word production, Word alternative);

// java.c

// "A", "sum" and "int_exp" give "ASumIntExp". `second` may be NULL.
const char *class_name(Arena *arena, char prefix, const char *first, const char *second);

// useless.c

// By index of production: whether the first one leads to it.
const bool *find_reached_productions(GrammarChecker *checker);
// By index of token: whether a counted production uses it. If `is_counted` is NULL, all count.
const bool *find_used_tokens(const GrammarChecker *checker, const bool *is_counted);

// The passes, in their order.
void check_tokens(GrammarChecker *checker);
bool check_productions(GrammarChecker *checker); // whether an automaton can be built
void supply_defaults(GrammarChecker *checker);
void check_transformations(GrammarChecker *checker);
void check_for_sablecc_bugs(GrammarChecker *checker); // only if there is no error so far
void warn_of_useless_parts(GrammarChecker *checker, const bool *is_reached);
void check_java(GrammarChecker *checker, const bool *is_reached); // NULL if that is not known
