// The type checker of the terms in a transformation.
#pragma once

#include "sable/checks/checker.h"

typedef struct {
    const Element *wanted; // NULL if an error has made it unknown
    const char *owner;     // as it is written in a New: "exp.sum"
    bool is_result;        // of the production, and so not an argument of a New
    bool is_item;          // the term is between the [ ] that fill the target
} Target;

typedef struct {
    GrammarChecker *checker;
    Diagnostics *diagnostics;
    // By index of production: what it yields has an error, so its uses get no more errors.
    bool *has_unknown_results;
    const Alternative *alternative; // the one being checked
    GHashTable *elements;           // its elements, by name
    GHashTable *used;               // "element.result", for each one that a term has taken
} TermChecker;

static inline bool is_resolved(const Element *element) {
    return element && (element->token || element->production);
}

// "left, op, right", or each after a `prefix`.
const char *names_of(const TermChecker *self, const char *prefix, Elements elements);

// Checks term i against element i of `targets`. `target` has the members that they all share.
void check_terms(const TermChecker *self, Terms terms, Elements targets, Target target);
