// Judges a SableCC grammar by comparing it with a reference on test programs.
#pragma once

#include "support/arena.h"
#include "support/diagnostics.h"
#include "views/writing/output.h"

typedef enum {
    COURSE_NONE,
    COURSE_SCANNER = 2,
    COURSE_PARSER,
    COURSE_ABSTRACT_TREE,
} CourseStage;

typedef enum {
    CAUSE_NONE,
#define CAUSE(name, ...) CAUSE_##name,
#include "tools/grader/causes.def"
#undef CAUSE
} Cause;

typedef struct {
    Cause cause;
    const char *kind; // the word for it in JSON
    bool is_fault;    // or else a remark
    Span span;        // in the grammar: the token, alternative or helper to blame
    Position position;
    const char *message;
    const char *program; // that shows it; empty if it is about the file itself
    const char *rule;    // of the handout; empty if no rule is known to be the one broken
    uint32_t subject;    // the reference's token or alternative that it is about; or 0
    GPtrArray *untried;  // an example of each token and alternative that it keeps from being tried
} Finding;

typedef struct {
    const char *file;
    CourseStage stage;      // COURSE_NONE if the grammar does not build
    unsigned passed, total; // programs
    // The reference's alternatives and tokens: those that work, those not tried, and all of them.
    unsigned working, untried, parts;
    GArray *findings; // Finding, the faults first
    Arena arena;
} Grade;

void grade_free(Grade *grade);
unsigned count_faults(const Grade *grade);

typedef struct Reference Reference;

typedef struct {
    CourseStage stage; // that it must be able to judge; or COURSE_NONE
    bool is_for_key;
    Locale locale;
    Sink *messages; // for the errors of a grammar
    bool is_colored;
} ReferenceRequest;

// `source` is a grammar or an answer key, and must outlive the result. It is NULL for Sarapatel.
Reference *reference_load(Source *source, const ReferenceRequest *request, GError **error);
bool is_answer_key(const Source *source);
void write_answer_key(Sink *sink, Reference *reference);
void reference_free(Reference *reference);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reference, reference_free)

// With COURSE_NONE, the grammar's sections tell its stage.
Grade *grade_grammar(const Reference *reference, Source *source, CourseStage stage, Locale locale);

// One file's report: text, or a JSON document.
void show_grade(Output output, const Grade *grade);
// A row for each Grade: a table, or CSV.
void show_summary(Output output, const GPtrArray *grades);
