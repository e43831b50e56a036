// What is made of an expression: the statements that must come first, if any, and a
// Value, which is a C expression that has not been evaluated yet. C evaluates operands in any
// order, so a Value is moved into a temporary wherever the order could show; see `sequence`.
#pragma once

#include "codegen/knowledge/effects.h"
#include "codegen/text/text.h"

// C's, loosest first.
typedef enum {
    PRECEDENCE_CONDITIONAL,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_COMPARISON,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_UNARY,
    PRECEDENCE_PRIMARY,
} Precedence;

enum {
    // Any deeper and a C expression is neither readable nor, in the end, compilable.
    DEEPEST_EXPRESSION = 12
};

typedef struct Resource Resource;

typedef struct {
    const char *text; // of an array, always the name of a struct
    const Type *type;
    Bounds bounds;         // of an integer
    const Bounds *lengths; // of an array, for each dimension; or NULL
    Places reads;          // writing these changes it
    Resource *owner;       // of the memory of a string or a whole array, unless it is only borrowed
    Precedence precedence : 8;
    uint8_t depth;          // of the operators in `text`: 0 for a name or a literal
    bool acts : 1;          // it may fail, read input or call a routine
    bool writes : 1;        // it may change variables
    bool is_temporary : 1;  // its text is the name of one
    bool is_literal : 1;    // of a string: it needs no owner
    bool may_be_narrow : 1; // C may take it for an `int`, whatever the language's width
} Value;

// A boolean to branch on.
typedef struct {
    Value value;
    const Node *test; // what its outcome tells of, or NULL
    bool is_negated;  // `value` is the opposite of `test`
} Condition;

// Memory that a C variable must free.
struct Resource {
    Value variable;
    Line *line;          // after which it holds the memory
    uint32_t exit_label; // see exits.c
    bool is_temporary;   // about to die, so that it can be moved instead of copied
    bool is_moved;
};

// A Value, and the point where it was left waiting.
typedef struct {
    Value value;
    Line *line;
    uint32_t write_count;
    uint32_t offset; // in the source
} Operand;

// A variable, or what some indices pick from an array.
typedef struct {
    Value whole;
    uint32_t index_count;
    Value offset; // in elements or rows of the last dimension indexed
    const Type *type;
} Place;

// The lengths of an array. That of an open dimension has no text.
typedef struct {
    Value *lengths;
    uint32_t rank;
} Shape;
