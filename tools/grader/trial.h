// A test program, with what our scanner and our automaton make of it.
#pragma once

#include "tools/grader/handout.h"

enum {
    MAX_PARTS = 8,     // of a rule in our grammar
    MAX_SYMBOLS = 128, // in it
    MAX_RULES = 256,
    NOWHERE = G_MAXINT,
};

// Tokens, by their indices.
typedef struct {
    guint from;
    guint to; // one past the last
} Range;

// A node of the parse tree. Unit rules make none.
typedef struct {
    RuleNumber rule;
    TopicId topic;
    Range range;
    Range parts[MAX_PARTS];
    guint parent; // an index, or NOWHERE
    guint place;  // which of the parent's parts this is
} Phrase;

typedef enum {
    ORIGIN_PLAIN,   // the shortest program that uses some rule
    ORIGIN_WRITTEN, // from topics.def
    ORIGIN_DERIVED, // a rule within another, or a near miss
} Origin;

typedef enum {
    VERDICT_ACCEPTED,
    VERDICT_LEXICAL_ERROR,
    VERDICT_SYNTAX_ERROR,
} Verdict;

typedef struct {
    char *text;
    Origin origin;
    TopicId topic;
    Verdict verdict;
    Token mistake;   // where we refuse it
    GArray *tokens;  // Token
    GArray *phrases; // Phrase, each after its parts
} Trial;

Trial *trial_new(const char *text, Origin origin, TopicId topic);
void trial_free(Trial *trial);

static inline const Token *token_at(const Trial *trial, guint index) {
    return &g_array_index(trial->tokens, Token, index);
}

static inline const Phrase *phrase_at(const Trial *trial, guint index) {
    return index == NOWHERE ? NULL : &g_array_index(trial->phrases, Phrase, index);
}

static inline const GrammarRule *rule_of(const Phrase *phrase) {
    return &our_automaton()->rules[phrase->rule];
}

static inline Span span_of(const Trial *trial, Range range) {
    return span_join(token_at(trial, range.from)->span, token_at(trial, range.to - 1)->span);
}

static inline char *trial_excerpt(const Trial *trial, Span span) {
    return g_strndup(trial->text + span.start, span_length(span));
}

// All of them, and the same on every run: an array of Trial, the plain ones first.
GPtrArray *make_trials(void);
