// The abstract tree of all the languages. Parsers build it (ast/build.h); the checker then types
// it, binds its names and makes every conversion a node, so that nothing is left to decide.
#pragma once

#include "ast/operator.h"
#include "ast/symbol.h"

// X(KIND, "name in the dumps"), with the member of Node that holds its parts.
#define NODE_KINDS(X)                                                                              \
    X(PROGRAM, "program")           /* list: variables and routines */                             \
    X(ROUTINE, "routine")           /* routine */                                                  \
    X(PARAMETER, "parameter")       /* variable */                                                 \
    X(VARIABLE, "variable")         /* variable */                                                 \
    X(CONSTANT, "constant")         /* variable */                                                 \
    X(TYPE, "type")                 /* written_type */                                             \
    X(OPEN_SIZE, "open-size")       /* a dimension written `[]` */                                 \
    X(BLOCK, "block")               /* list: declarations and statements */                        \
    X(ASSIGN, "assign")             /* assign */                                                   \
    X(IF, "if")                     /* choice */                                                   \
    X(SWITCH, "switch")             /* selection */                                                \
    X(CASE, "case")                 /* guarded; no condition in the default arm, which is last */  \
    X(WHILE, "while")               /* guarded */                                                  \
    X(FOR, "for")                   /* stepped: C's three-part loop */                             \
    X(COUNT, "count")               /* counted */                                                  \
    X(RETURN, "return")             /* operand, or none */                                         \
    X(PRINT, "print")               /* list: all are evaluated, then all are written */            \
    X(PRINT_FORMAT, "print-format") /* list: a format and its values; checked, a PRINT */          \
    X(READ, "read")                 /* list: places, each evaluated and filled in turn */          \
    X(READ_LINE, "read-line")       /* list: places, and STRING delimiters, matched to one line */ \
    X(TYPED_PLACE, "typed-place")   /* cast: a place that repeats its type; checked, the place */  \
    X(INTEGER, "integer")           /* integer */                                                  \
    X(REAL, "real")                 /* real */                                                     \
    X(BOOLEAN, "boolean")           /* boolean */                                                  \
    X(CHARACTER, "character")       /* character */                                                \
    X(STRING, "string")             /* string */                                                   \
    X(NAME, "name")                 /* reference */                                                \
    X(INDEX, "index")               /* index */                                                    \
    X(CALL, "call")                 /* call; a statement too */                                    \
    X(UNARY, "unary")               /* unary */                                                    \
    X(BINARY, "binary")             /* binary; checked, both operands have one type */             \
    X(CONDITIONAL, "conditional")   /* choice */                                                   \
    X(LET, "let")                   /* let */                                                      \
    X(COMPREHENSION, "comprehension") /* comprehension */                                          \
    X(ARRAY, "array")                 /* list; `type` may be longer, where the rest is zero */     \
    X(CAST, "cast")                   /* cast; checked, a CONVERT */                               \
    X(FORMAT, "format")               /* format: a string */                                       \
    X(LENGTH, "length")       /* operand: an array's first dimension, a string's characters */     \
    X(INPUT, "input")         /* the checker's: reads a value of `type` */                         \
    X(CONVERT, "convert")     /* the checker's; operand, as a value of `type` */                   \
    X(REFERENCE, "reference") /* the checker's; operand: a place passed by reference */            \
    X(HELD, "held")           /* the checker's: see Node's `selection` and `assign` */             \
    X(ERROR, "error")         /* stands for what did not parse */

typedef enum {
#define X(kind, name) NODE_##kind,
    NODE_KINDS(X)
#undef X
} NodeKind;

// Every stage may recurse over the tree, so its height is limited. Each operator of a chain and
// each branch of an else-if chain is a level.
enum {
#ifdef __wasm__
    MAX_TREE_HEIGHT = 500, // a browser gives a small stack, and no way to ask for more
#else
    MAX_TREE_HEIGHT = 10000,
#endif
    MAX_DIMENSIONS = 16, // of one array
    MAX_DECIMALS = 100,  // that a FORMAT may ask for
};

typedef struct Node Node;

typedef struct {
    const Name *name;
    Node *result;     // a TYPE, or NULL for a procedure; its sizes may use the parameters
    Node *parameters; // a list
    Node *body;       // a statement, an expression if `body_is_expression`, NULL in a signature
    Symbol *symbol;
    bool body_is_expression;
    bool is_entry;
} Routine;

// The counter takes `start`, then moves by `step` while it has not passed `limit`. The body may
// assign it. It is left at the first value that fails the test, or the last that fits its type.
typedef struct {
    Node *declaration; // the counter's VARIABLE, with no initializer, if the loop declares it
    Node *counter;     // a NAME
    Node *start;
    Node *limit;
    Node *step; // NULL for 1
    Node *body;
    bool includes_limit;
    bool reevaluates; // the limit before each pass and the step after it, instead of both once
} CountedLoop;

struct Node {
    NodeKind kind : 8;
    bool is_parenthesized : 1;
    uint32_t height : 23;
    uint32_t anchor; // where a message points: the operator or the name, else the span's start
    Span span;
    const Type *type; // of an expression or a declaration, once checked
    Node *next;       // in the list that holds this node
    union {
        Node *list;
        Node *operand;
        Routine *routine;
        CountedLoop *counted;
        // The sizes are evaluated before the initializer, which may use the variable's LENGTH.
        // A variable with an OPEN_SIZE takes that size from its initializer.
        struct {
            const Name *name;
            Node *written_type; // NULL for the index of a comprehension
            Node *initializer;  // or NULL
            Symbol *symbol;
        } variable;
        struct {
            TypeKind base;
            Node *sizes; // a list, outermost first; never evaluated for a parameter
            Node *last_size;
        } written_type;
        // `op` is that of `+=` and the like. The checker moves it into `value`, where a HELD
        // stands for an element's old value. `value` may be an ASSIGN, as in `a = b = 1`.
        // An array keeps its size for life: assignment copies into it.
        struct {
            Operator op;
            Node *target;
            Node *value;
        } assign;
        struct {
            Node *condition;
            Node *then;
            Node *otherwise; // or NULL, in an IF
        } choice;
        // The checker makes each arm's condition a boolean, where a HELD stands for the subject.
        struct {
            Node *subject;
            Node *arms;
        } selection;
        struct {
            Node *condition;
            Node *body;
        } guarded;
        struct {
            Node *start;
            Node *condition;
            Node *update;
            Node *body;
        } stepped;
        // The digits as written, UINT64_MAX if they exceed it. The checker sets `value`, taking
        // in a minus sign before the literal.
        struct {
            uint64_t magnitude;
            int64_t value;
        } integer;
        double real; // checked, it is rounded to the language's width
        bool boolean;
        char character;
        struct {
            const char *bytes; // UTF-8 with the escapes decoded; ends in a NUL
            uint32_t length;
        } string;
        struct {
            const Name *name;
            Symbol *symbol;
            bool needs_assignment_check; // a read that may come before any assignment
        } reference;
        struct {
            Node *array;
            Node *position;
        } index;
        // For a parameter that `is_reference`, an argument that is not a REFERENCE goes through
        // a temporary.
        struct {
            const Name *name;
            Node *arguments;
            Symbol *symbol;
        } call;
        struct {
            Operator op;
            Node *operand;
        } unary;
        struct {
            Operator op;
            Node *left;
            Node *right;
        } binary;
        struct {
            Node *constants;
            Node *value;
        } let;
        // Its length is that of its target: the declaration, assignment, function result or
        // outer comprehension that it reaches through LET and CONDITIONAL nodes.
        struct {
            Node *index; // a CONSTANT with no initializer
            Node *element;
        } comprehension;
        struct {
            TypeKind base;
            Node *operand;
        } cast;
        // The operand is a real or, directly under a PRINT, an array of reals.
        struct {
            uint32_t decimals;
            Node *operand;
        } format;
    };
};

#define FOR_EACH_NODE(node, list) for (Node * (node) = (list); (node); (node) = (node)->next)

// The same, over a GPtrArray. `break` does not leave it.
#define FOR_EACH_NODE_IN(node, array)                                                              \
    for (guint node##_index = 0; node##_index < (array)->len; node##_index++)                      \
        for (Node * (node) = g_ptr_array_index(array, node##_index); (node); (node) = NULL)

// Starts to bring the program's next routine into the cache, for a walk that will get there soon.
void prefetch_after(const Node *routine);

const char *node_kind_name(NodeKind kind);
uint32_t node_count(const Node *list);

// NULL if the node is no declaration.
const Name *node_declared_name(const Node *node);
SymbolKind declared_kind(const Node *declaration);

// The name in a declaration, a NAME or a CALL. Any other node has NULL, and no span for it.
const Name *name_of_node(const Node *node);
Span node_name_span(const Node *node);

// The NAME under any number of INDEX nodes; NULL if something else is there.
Node *place_root(Node *node);
// The variable under a place or a REFERENCE; NULL for any other expression.
Symbol *root_symbol(Node *node);

// True if some length of the TYPE node is written `[]`.
bool has_open_size(const Node *written_type);

// True for a variable that has no initializer.
bool starts_unassigned(const Symbol *symbol);
