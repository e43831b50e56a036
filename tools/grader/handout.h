// What a course's handout adds to its grammar: rules to cite, and points that it leaves open.
#pragma once

#include "tools/grader/reading.h"

typedef enum {
#define TOPIC(name, ...) TOPIC_##name,
#include "tools/grader/topics.def"
#undef TOPIC
    TOPIC_COUNT
} TopicId;

typedef struct {
    unsigned section; // 0 if the handout does not say it in so many words
    const char *subjects;
    const char *rule;
} Topic;

// A program that must be accepted, though it touches an open point.
typedef struct {
    const char *text;
    const char *rival; // to accept this one instead will do; or NULL
} Example;

typedef struct {
    // No program is judged that has a token or an alternative whose name starts with "open".
    const char *grammar;
    const char *line_opener; // nor one in which this token follows something on its line
    const char *open_names;  // nor one with one of these names, which may be reserved
    const Topic *topics;
    const Example *examples; // the last has no text
} Handout;

extern const Handout sarapatel_handout;

bool is_open_point(const Handout *handout, const Reader *reader, const Reading *reading,
                   const char *text);

// The topic that has this among its subjects, or NULL.
const Topic *topic_about(const Handout *handout, const char *subject);
