// The names in a grammar, and the definition that each of them stands for.
#pragma once

#include "sable/notation/lexemes.h"

typedef enum {
    NAME_NONE,
    // These are known in the whole file.
    NAME_HELPER,
    NAME_STATE,
    NAME_TOKEN,
    NAME_PRODUCTION,
    NAME_ABSTRACT_PRODUCTION,
    // These belong to a production, or in the case of an element to an alternative.
    NAME_ALTERNATIVE,
    NAME_ELEMENT,
    NAME_RESULT,
} NameKind;

// A name at one place. An element with no [label] both defines a name and uses one.
typedef struct Mention Mention;
struct Mention {
    const Lexeme *lexeme;
    const char *text;
    NameKind defines;
    unsigned uses;   // has the bit 1 << kind for each kind of name that fits here
    uint32_t owner;  // the offset of the production or alternative that has the name
    Span extent;     // of all that it defines
    bool is_ignored; // it defines a token that is under Ignored Tokens

    Mention *definition; // NULL if there is none, or if two would fit
    Mention *symbol;     // of an element: where its token or production is named
    Mention *tie;        // of a definition: another that must have the same name, or NULL
};

typedef struct {
    Arena arena;
    Notation notation;
    LIST_OF(Mention) mentions; // in order
    GHashTable *definitions;   // from a kind, an owner and a name to their first Mention
} GrammarIndex;

// `grammar` is the checked grammar of `source`, or NULL if ties do not matter.
GrammarIndex *grammar_index_new(const Source *source, const Grammar *grammar);
void grammar_index_free(GrammarIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GrammarIndex, grammar_index_free)

// The one that touches `offset`, or NULL.
Mention *mention_around(const GrammarIndex *index, uint32_t offset);
// What `name` would mean as a `kind`, in the place of `use`; NULL if nothing.
Mention *find_name(const GrammarIndex *index, const Mention *use, NameKind kind, const char *name);
// Equal for all the mentions that must be spelled alike. NULL if it has no definition.
Mention *group_of(const Mention *mention);
