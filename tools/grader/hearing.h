// One grammar's answers under examination. Each check notes symptoms, with the causes that each may
// have; diagnose() then makes one finding of all those that share a cause.
#pragma once

#include "tools/grader/answers.h"
#include "tools/grader/grader.h"

typedef struct {
    char *key;     // symptoms with the same key have the same cause
    TopicId topic; // the rule to quote if this is it; at first, the symptom's own
    TopicId place; // a second one, or NO_TOPIC
} Cause;

typedef struct {
    const Trial *trial;
    FindingKind kind;
    TopicId topic;
    bool is_fault;
    char *message;
    GArray *causes; // Cause
} Symptom;

typedef struct {
    Locale locale;
    unsigned stage;
    const Answer *answers; // one for each trial
    guint count;
    GPtrArray *symptoms; // Symptom
} Hearing;

// `format` is English and is translated here.
Symptom *note_symptom(Hearing *hearing, const Answer *answer, FindingKind kind, TopicId topic,
                      const char *format, ...) G_GNUC_PRINTF(5, 6);
Cause *suspect(Symptom *symptom, const char *key_format, ...) G_GNUC_PRINTF(2, 3);
// The cause is that they have the symptom's own topic wrong.
void suspect_topic(Symptom *symptom);
void symptom_free(Symptom *symptom);

// Adds the findings to `grade`. Returns how many trials show a fault.
unsigned diagnose(Hearing *hearing, Grade *grade);

// The checks, in their order. Each passes over the answers that are `settled`, and settles those
// that the later ones would only misread.
void grade_tokens(Hearing *hearing, bool *settled);
void check_verdicts(Hearing *hearing, bool *settled);
void check_losses(Hearing *hearing, bool *settled);
void check_grouping(Hearing *hearing, const bool *settled);

// `outcome` is the probe's first line, and `details` is the rest.
void explain_build_fault(Grade *grade, const Source *grammar, const char *outcome,
                         const char *details, Locale locale);
