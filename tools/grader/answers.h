// What a student's scanner and parser made of a trial.
//
// Probe.java writes a line that tells how the build went: `built`, or a word for what stopped it
// (see build_faults.c). After `built` come the course stage and two lines for each program:
//
//     TId 1 TBlank 1 TMais 1 ...     each token's class and bytes; `!` is a lexical error
//     (Start (ASum 0 2 4 ) )         the tree, with the indices of the tokens that it keeps
//
// Where the parser refuses, the second is the index of the token that it stopped at, and its
// message. Where there is no parser, it is empty.
#pragma once

#include "tools/grader/trial.h"

typedef struct {
    const char *kind; // NULL for a lexical error
    Span span;
    guint node; // that keeps it, or NOWHERE
    guint rank; // rises along the tree's leaves
} TheirToken;

typedef struct {
    const char *kind;
    guint parent; // an index, or NOWHERE
    guint size;   // of its subtree
} TheirNode;

typedef struct {
    const Trial *trial;
    GArray *tokens;         // TheirToken
    GArray *nodes;          // TheirNode, each before its children
    GString *shape;         // the tree with its tokens' text; equal trees have equal shapes
    const char *refusal;    // the parser's message, or NULL
    const TheirToken *stop; // that drew it; NULL for the end of the program
} Answer;

// Cuts the two lines up, and points into them. False if they are not in the form above.
bool answer_read(Answer *answer, const Trial *trial, char *tokens, char *tree);
void answer_clear(Answer *answer);

static inline const TheirToken *their_token(const Answer *answer, guint index) {
    return &g_array_index(answer->tokens, TheirToken, index);
}

static inline const TheirNode *their_node(const Answer *answer, guint index) {
    return &g_array_index(answer->nodes, TheirNode, index);
}

static inline bool spans_overlap(Span a, Span b) {
    return a.start < b.end && b.start < a.end;
}

// From the name of a class to that in the grammar: `TAbreChave` gives `abre_chave`.
char *grammar_name(const char *class_name);

// The first of their tokens in `range` that their tree keeps, or NULL.
const TheirToken *first_kept(const Answer *answer, Range range);
