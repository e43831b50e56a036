// Judges a SableCC grammar of Sarapatel by what its scanner and parser do. Running Java is the
// host's part: it gives the grammar and the programs to the probe, and hands back the answers.
#pragma once

#include "support/source.h"
#include "views/writing/output.h"

typedef enum {
    FINDING_BUILD,
    FINDING_TOKENS,
    FINDING_REFUSES,
    FINDING_ACCEPTS,
    FINDING_GROUPS,
} FindingKind;

typedef struct {
    FindingKind kind;
    bool is_fault;     // or else a remark
    char *message;     // what their grammar did
    char *rule;        // what the handout says; empty for a build
    char *program;     // that shows it; empty for a build
    Position position; // in the grammar; line 0 if there is none
    char *line;        // the grammar's line there, or NULL
} Finding;

typedef struct {
    char *file;
    unsigned stage;  // of the course; 0 if the grammar does not build
    unsigned passed; // programs that show no fault
    unsigned total;
    GArray *findings; // Finding, the faults first
} Grade;

void grade_free(Grade *grade);
unsigned count_faults(const Grade *grade);

typedef struct Exam Exam;

Exam *exam_new(Locale locale);
void exam_free(Exam *exam);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Exam, exam_free)

// The text of Probe.java, and the programs as it reads them.
const char *probe_source(void);
GString *exam_programs(const Exam *exam);

// `answers` is what the probe wrote.
Grade *judge(const Exam *exam, const Source *grammar, const char *answers);

// One file's report: text, or a JSON document.
void show_grade(Output output, const Grade *grade);
// A row for each Grade: a table, or CSV.
void show_summary(Output output, const GPtrArray *grades);
