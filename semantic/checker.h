// What the files of the checker share. Each `check_` function types and rewrites a node in place.
#pragma once

#include "ast/build.h"
#include "semantic/symtab.h"

// A call of a routine that has had only a signature so far.
typedef struct {
    Symbol *routine;
    Span span;
} EarlyCall;

typedef struct {
    Unit *unit;
    const Language *language;
    Diagnostics *diagnostics;
    SymbolTable *table;
    Node *routine;          // the one being checked, or NULL
    GHashTable *undeclared; // from a Name to the use that was reported in this routine
    uint32_t syntax_error_count;
    GHashTable *damaged_words; // char *: the words of the text that did not parse
    GArray *early_calls;       // EarlyCall
    bool has_lost_name;        // a declaration in sight lost its name to a syntax error
    const Node *listed;        // the latest statement that a block holds directly

    // Where the latest of each was met; 0 if none has been.
    uint32_t last_return;
    uint32_t last_call;         // of one of the program's routines
    uint32_t last_shared_write; // to a global or through a reference
    uint32_t last_reference_write;
} Checker;

// What the context of an expression asks for. It types `leia()` and sizes a comprehension.
typedef struct {
    const Type *type; // or NULL
    bool has_size;    // an array's size is settled before the value, if only at run time
} Wanted;

#define ANY_VALUE ((Wanted){0})
// For the parts of something that has drawn an error: they draw none for want of a target.
#define AFTER_ERROR ((Wanted){error_type(), true})

// Why a value must have a certain type: it words the error.
typedef enum {
    // The language's implicit conversions apply.
    ROLE_ASSIGNED,
    ROLE_ARGUMENT,
    ROLE_RESULT,
    ROLE_ELEMENT,
    ROLE_FORMATTED,
    // The type must be exact.
    ROLE_CONDITION,
    ROLE_INDEX,
    ROLE_SIZE,
    ROLE_LOOP_BOUND,
} Role;

static inline bool is_error(const Type *type) {
    return type->kind == TYPE_ERROR;
}

static inline const Type *error_type(void) {
    return simple_type(TYPE_ERROR);
}

static inline const char *type_text(const Checker *checker, const Type *type) {
    return type_name(checker->language, &checker->unit->arena, type);
}

// names.c
Symbol *declare(Checker *checker, Node *declaration, const Type *type);
// Binds a NAME or a CALL. NULL, after an error, if the name is not declared.
Symbol *resolve(Checker *checker, const Node *use, const Name *name);
void note_declaration(Checker *checker, const Symbol *symbol);

// undeclared.c
void collect_damaged_words(Checker *checker);
void report_undeclared(Checker *checker, const Node *use, const Name *name);

// declarations.c
// The type as written, with no lengths; check_sizes then gives those that are known.
const Type *written_shape(Checker *checker, const Node *written);
const Type *check_sizes(Checker *checker, Node *written, const Type *shape);
// `type` may still lack its lengths.
Symbol *declare_variable(Checker *checker, Node *node, const Type *type);
void check_variable(Checker *checker, Node *node);

// routines.c
void check_routine(Checker *checker, Node *node);
void check_return(Checker *checker, Node *node);

// entry.c
bool is_entry_routine(const Language *language, const Routine *routine);
void check_entry(Checker *checker);

// statements.c
void check_statement(Checker *checker, Node *node);
void check_statements(Checker *checker, Node *list);

// endless_loops.c
// For a loop that has just been checked.
void warn_of_endless_loop(Checker *checker, const Node *condition);

// commas.c
// Each of these is true if it has reported a comma that was meant to separate, but marks decimals.
bool explain_joined_arguments(Checker *checker, const Node *call, uint32_t wanted);
bool explain_joined_indices(Checker *checker, const Node *position);
// In `f(1,2,3)` either comma may be the decimal one. Marks it as damage, so that it gets no fix.
void doubt_joined_arguments(Checker *checker, const Node *call);

// places.c
// Checks an expression that is about to be written, and returns its type.
const Type *check_place(Checker *checker, Node *node);
bool is_mutable_place(Node *node);
void mark_written(Checker *checker, Node *place);
const Type *check_assignment(Checker *checker, Node *node);

// io.c
void check_print(Checker *checker, Node *node);
void check_read(Checker *checker, Node *node);
void check_decimals(Checker *checker, const Node *format);
const Type *check_format(Checker *checker, Node *node);

// print_format.c
void check_print_format(Checker *checker, Node *node);

// expressions.c
const Type *check_expression(Checker *checker, Node *node, Wanted wanted);
// `reads_value` is false where only an array's length is wanted.
const Type *check_name(Checker *checker, Node *node, bool reads_value);
// Checks two operands, each of which asks for the type of the other.
void check_pair(Checker *checker, Node *left, Node *right, Wanted fallback);

// literals.c
const Type *check_integer(Checker *checker, Node *node, bool is_negated);
const Type *check_real(Checker *checker, Node *node);

// arrays.c
void report_whole_array(Checker *checker, const Node *node);
const Type *check_index(Checker *checker, Node *node, bool reads_value);
const Type *check_length(Checker *checker, Node *node);
const Type *check_comprehension(Checker *checker, Node *node, Wanted wanted);
const Type *check_array_literal(Checker *checker, Node *node, Wanted wanted);

// operators.c
const Type *check_unary(Checker *checker, Node *node, Wanted wanted);
const Type *check_binary(Checker *checker, Node *node, Wanted wanted);
// For a BINARY whose operands are checked already.
const Type *apply_binary(Checker *checker, Node *node);

// calls.c
// `wanted` is NULL where the call is a statement.
const Type *check_call(Checker *checker, Node *node, const Wanted *wanted);

// conversions.c
// Puts a new node of `kind` in the place of `node`, and returns the old one, now its operand.
Node *wrap(Checker *checker, Node *node, NodeKind kind, const Type *type);
// Puts `inner` in the place of `node`.
void unwrap(Node *node, const Node *inner);
void convert(Checker *checker, Node *node, TypeKind kind);
// Makes an integer beside a real a real, where the language does that.
void widen_pair(Checker *checker, Node *left, Node *right);
// Equal but for the lengths.
bool same_shape(const Type *a, const Type *b);
// Converts a checked value to `type`, or reports why it cannot be. `owner` is the variable,
// parameter or function that has the type, for the roles that have one.
void require(Checker *checker, Node *value, const Type *type, Role role, const Symbol *owner);
// check_expression, then require.
void expect(Checker *checker, Node *value, Wanted wanted, Role role, const Symbol *owner);
void expect_simple(Checker *checker, Node *value, TypeKind kind, Role role);
const Type *check_cast(Checker *checker, Node *node);
