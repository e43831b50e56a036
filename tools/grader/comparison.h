// One grammar beside the reference. "Ours" is the reference's, and "theirs" the graded grammar's.
#pragma once

#include "tools/grader/reference.h"

// What their grammar made of one case.
typedef struct {
    const Case *test;
    bool is_accepted;
    Span stop;         // if it is not,
    StateNumber state; // and the parser's state there
    uint32_t stack_hash;
    uint32_t size; // of the program, for sorting; spaces make it easier to read, and do not count
    Numbers features; // of a wrong program that it accepts
    uint32_t finding; // the fault that makes it fail, counting from 1; or 0
} Result;

// One way to use one of their alternatives.
typedef struct {
    uint32_t alternative;
    uint32_t inner;           // the alternative that stands in it, or the same one
    const Result *first_pass; // the shortest right program that has it; or NULL
} Feature;

typedef struct {
    const Reference *reference;
    Reader *reader;
    CourseStage stage;
    Locale locale;
    Source *source;
    LIST_OF(Result) results; // the shortest programs first
    LIST_OF(Feature) features;
    GHashTable *feature_numbers;
    Grade *grade;
    Arena arena;
} Comparison;

typedef struct {
    Cause cause;
    Span span;
    const char *words[3]; // for the cause's message
    const char *topic;    // the subject of a rule in the handout; or NULL
} Blame;

// Faults at one place are one finding, with the first message, or two if just one is about the
// tree. `result` may be NULL.
void add_finding(Comparison *comparison, Result *result, Blame blame);

// Says which of our parts the finding of `result` is about, and cites the rule on that part, or on
// that token's taking too much. The first word on a finding stands.
void set_subject(Comparison *comparison, const Result *result, uint32_t part, bool takes_too_much);
// As "exp.sum", or "exp" if it has no name of its own.
const char *alternative_name(Comparison *comparison, const Reader *reader, uint32_t number);

static inline bool is_unexplained(const Result *result) {
    return result->is_accepted != result->test->is_right && !result->finding;
}

// In this order, each finds the faults that the earlier ones leave unexplained.
void find_scanner_faults(Comparison *comparison);
void collect_features(Comparison *comparison); // for the next two
void find_refusals(Comparison *comparison);
void find_acceptances(Comparison *comparison);
void find_tree_faults(Comparison *comparison);
