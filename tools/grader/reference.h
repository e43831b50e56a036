// What grammars are judged against: test programs, each with its right results.
#pragma once

#include "tools/grader/grader.h"
#include "tools/grader/handout.h"
#include "tools/grader/programs.h"

// In `x op y op z`, the operand y goes with x or with z, or all three stand in one list.
typedef enum {
    SIDE_NEITHER,
    SIDE_LEFT,
    SIDE_RIGHT,
} Side;

typedef enum {
    GROUPING_PRECEDENCE,
    GROUPING_ASSOCIATIVITY,
    GROUPING_PREFIX, // the first operator has no x
    GROUPING_ELSE,   // the operators are the head of an `if`, and an `else`; y is the inner `if`
} GroupingKind;

typedef struct {
    GroupingKind kind;
    Side side;
    Span whole, middle; // `middle` is y
    Span first, second; // the operators
} Grouping;

typedef struct {
    Program program;
    bool is_right;
    Span stop; // of a wrong program
    Lexemes lexemes;

    uint32_t shape;    // of its abstract tree; 0 if that is not compared
    Grouping grouping; // with PURPOSE_GROUPING
    const char *rival; // a grammar that accepts this text need not pass; or NULL
} Case;
typedef LIST_OF(Case) Cases;

typedef struct {
    const char *example; // NULL if no program has it; it then does not count
    // The rest is for tokens. Those that can take each other's place in any program are a family,
    // which a scanner need not tell apart. The family of ignored tokens is 0.
    uint32_t family;
    bool is_fixed, is_name;
    bool is_operator;
    bool is_operand; // a name, a literal, or a word in their family
} Part;

struct Reference {
    CourseStage stage; // the last one that it has the sections for
    const char *package;
    uint32_t kind_count;
    LIST_OF(Part) parts;

    Cases cases;
    Arena arena;
    // An answer key has none of these.
    Source *source;
    Sable *sable;
    Reader *reader;
    Cases hosts;            // right programs, in which words are tried
    const Handout *handout; // or NULL
};

static inline char *excerpt(Arena *arena, const char *text, Span span) {
    return arena_copy(arena, text + span.start, span_length(span));
}

// `text`, with `replacement` in the place of `span`.
char *spliced(Arena *arena, const char *text, Span span, const char *replacement);
char *package_of(const Grammar *grammar, Arena *arena);
CourseStage stage_of(const Grammar *grammar);

// The programs that only another grammar can suggest, with their right results: its own
// alternatives, and the words on which the scanners differ. A key gives none.
Cases cases_from_grammar(const Reference *reference, Reader *other, Arena *arena);

// Adds a Case for each pair of operators, and for the dangling `else`. Marks the operators.
void add_grouping_cases(Reference *reference);
// Adds the program with its right results, unless the handout leaves it open. NULL if it does.
Case *add_case(Reference *reference, Program program);
Side side_in_tree(const TreeNode *tree, Grouping grouping);

// `source` is NULL for Sarapatel. The result is NULL if the grammar has errors.
Reference *reference_from_grammar(Source *source, bool is_for_key, Diagnostics *diagnostics);
Reference *reference_from_key(const Source *source, Locale locale, GError **error);
// The last stage that it has the sections for; COURSE_NONE if it accepts no program at all.
CourseStage reference_stage(const Reference *reference);
