// The course's handout, cut into topics, and the topic that each piece of our grammar belongs to.
#pragma once

#include "grammar/tables/tables.h"

typedef enum {
    NO_TOPIC,
#define TOPIC(name, ...) TOPIC_##name,
#include "tools/grader/topics.def"
#undef TOPIC
    TOPIC_COUNT
} TopicId;

// Whether to differ from us is a fault. Where the handout leaves the point open, it is a remark.
typedef enum {
    FIRM,
    OPEN,
    OPEN_IF_SPLIT,      // a scanner may cut the wrong text in pieces, but not take it as one token
    OPEN_IF_ONE_PASSES, // the programs stand for rival readings, and any one will do
} Standing;

enum {
    MAX_TOPIC_PROGRAMS = 25
};

typedef struct {
    unsigned section;
    const char *rule;
    Standing standing;
    TopicId basis;                            // if its simplest case fails, this says no more
    const char *programs[MAX_TOPIC_PROGRAMS]; // ends in NULL
} Topic;

extern const Topic topics[TOPIC_COUNT];

static inline bool is_lexical(TopicId topic) {
    return topic >= TOPIC_TOKENS && topic < TOPIC_PROGRAM;
}

static inline bool is_binary(TopicId topic) {
    return topic >= TOPIC_PRODUCT && topic <= TOPIC_OR;
}

static inline bool is_operation(TopicId topic) {
    return topic >= TOPIC_CONDITIONAL && topic <= TOPIC_OR;
}

// Sarapatel's.
const Automaton *our_automaton(void);

// Whether it is one of `names`, which are as the rules show them, with spaces between: "ID 'se'".
bool symbol_is(SymbolNumber symbol, const char *names);
bool is_token(SymbolNumber symbol);
// A rule such as `exp: valor`, which adds a name and no text.
bool is_unit_rule(const GrammarRule *rule);

// Tokens that stand in all the same places are one family, which a scanner need not tell apart.
SymbolNumber family_of(SymbolNumber token);

TopicId topic_of_token(SymbolNumber token);
TopicId topic_of_rule(const GrammarRule *rule);
