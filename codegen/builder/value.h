// An expression is translated into C statements that must run first, if any, and a CExpr: the text
// of a C expression that has not been evaluated yet. C evaluates operands in any order, so a CExpr
// is put in a temporary wherever the order could matter. See `sequence`.
#pragma once

#include "codegen/knowledge/effects.h"
#include "codegen/text/text.h"

// C's levels of precedence, loosest first.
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
    // A deeper C expression is hard to read, and a much deeper one cannot be compiled.
    DEEPEST_EXPRESSION = 12
};

typedef struct Resource Resource;

typedef struct {
    const char *text; // of an array, always the name of a struct
    const Type *type;
    Bounds bounds;         // of an integer
    const Bounds *lengths; // of an array, for each dimension; or NULL
    VarSet reads;          // assigning any of these may change it
    Resource *owner;       // of a string or a whole array; NULL if it is only borrowed
    Precedence precedence : 8;
    uint8_t depth;          // of the operators in `text`: 0 for a name or a literal
    bool has_effect : 1;    // it may fail, read input or call a routine
    bool writes : 1;        // it may change variables
    bool is_temporary : 1;  // its text is the name of a temporary
    bool is_literal : 1;    // of a string: it needs no owner
    bool may_be_narrow : 1; // C may take it for an `int`, whatever the language's width
} CExpr;

// A boolean to branch on.
typedef struct {
    CExpr value;
    const Node *test; // the source's condition, to learn facts from; or NULL
    bool is_negated;  // `value` is the opposite of `test`
} Condition;

// A string or an array that a C variable owns, and must free.
struct Resource {
    CExpr variable;
    Line *line;          // after which the variable owns it
    uint32_t exit_label; // see exits.c
    bool is_temporary;   // about to be freed, so it can be moved instead of copied
    bool is_moved;
};

// A CExpr, and the point in the C at which the source would have evaluated it.
typedef struct {
    CExpr value;
    Line *line;
    uint32_t write_count;
    uint32_t offset; // in the source
} Operand;

// A variable, or what some indices pick from an array.
typedef struct {
    CExpr whole;
    uint32_t index_count;
    CExpr offset; // in elements or rows of the last dimension indexed
    const Type *type;
} Lvalue;

// The lengths of an array. An open length, `[]`, has no text.
typedef struct {
    CExpr *lengths;
    uint32_t rank;
} Shape;
