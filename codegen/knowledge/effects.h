// Which variables each routine reads and writes, found over the whole program. Both targets use it
// to know when the order of evaluation matters, and when a copy can be left out.
#pragma once

#include "ast/unit.h"
#include "codegen/knowledge/bounds.h"

// A set of variables, as bits. Several variables share each bit, so two sets may seem to have a
// variable in common when they do not. That only costs a copy or a temporary.
typedef uint64_t VarSet;

// How many of the bits each kind of variable has. Global strings and arrays have the most, since
// sharing a bit can cost them a needless copy.
enum {
    GLOBAL_SCALAR_BITS = 8,
    GLOBAL_MEMORY_BITS = 39,
    GLOBAL_BITS = GLOBAL_SCALAR_BITS + GLOBAL_MEMORY_BITS,
    LOCAL_BITS = 16,
};

typedef struct {
    VarSet bit;
    bool is_written : 1; // after its declaration, here or through a reference
    bool is_in_own_initializer : 1;
    bool is_named_in_own_initializer : 1;
    // A parameter by reference that is assigned, or whose argument may be assigned during the call.
    // Any other parameter by reference gives the same results when passed by value.
    bool is_shared : 1;
    bool is_rebound : 1; // a parameter that a tail call changes
} VariableEffects;

typedef struct {
    VarSet reads;               // the globals that it reads, itself or in its calls
    VarSet writes;              // the globals that it writes
    bool is_recursive : 1;      // it calls itself, other than by tail calls
    bool may_close_a_cycle : 1; // it is recursive, or calls a routine that is defined later
    bool is_small : 1;          // it is short, allocates nothing and calls only itself
    bool has_tail_calls : 1;    // to itself, which become jumps
    // Its tail calls pass strings or arrays that would be freed at the jump, so it must own them.
    bool owns_rebound_parameters : 1;
} RoutineEffects;

// An assignment to an integer variable, or a reference to it.
typedef struct {
    const Symbol *variable;
    ChangeKind change;
} Write;

typedef struct {
    VariableEffects *variables; // by the symbol's id
    RoutineEffects *routines;   // by the symbol's id
    GArray *writes;             // Write, in source order
    GHashTable *loops;          // from a loop's node to its range (a Span) in `writes`
    GHashTable *tail_calls;     // the CALL nodes that become jumps to the start of their routine
    bool may_take_long;         // it has a loop or a call
    bool has_recursion;         // it may recurse, other than by tail calls
    bool has_forward_calls;     // to routines that are defined further on
    bool has_late_globals;      // some global is declared after a routine
} Effects;

Effects *effects_new(Unit *unit);
void effects_free(Effects *effects);

static inline VariableEffects *effects_on(const Effects *effects, const Symbol *variable) {
    return &effects->variables[variable->id];
}

static inline RoutineEffects *effects_of(const Effects *effects, const Symbol *routine) {
    return &effects->routines[routine->id];
}

void note_written(Effects *effects, const Symbol *variable);

// The variables whose assignment may change this one. It is empty if this one never changes.
VarSet aliases_of(const Effects *effects, const Symbol *variable);

// What the called routine may write, through its arguments too.
VarSet call_writes(const Effects *effects, const Node *call);

// What evaluating the expression may write.
VarSet expression_writes(const Effects *effects, Node *node);

// Whether an ASSIGN node may raise its target, lower it, or both.
ChangeKind assignment_change(const Node *assignment);

static inline bool is_tail_call(const Effects *effects, const Node *node) {
    return node->kind == NODE_CALL && g_hash_table_contains(effects->tail_calls, node);
}

static inline bool is_logical(const Node *node) {
    return node->kind == NODE_BINARY && (node->binary.op == OP_AND || node->binary.op == OP_OR);
}

// True if the parameter holds the address of its argument. An array needs none: it is a pointer.
bool is_pointer(const Effects *effects, const Symbol *parameter);

// True if the routine frees the parameter, which the caller then moves or copies.
bool owns_parameter(const Effects *effects, const Routine *routine, const Symbol *parameter);

// True if the expression is just that variable, by value or by reference.
bool is_name_of(const Node *node, const Symbol *variable);

// True for a string literal, a place, or a conditional of those: its memory exists already.
bool is_borrowable(const Node *node);

// True if the expression takes its length from the array that it fills, as a comprehension does.
bool needs_target(const Node *node);

// True if such an expression can be evaluated straight into `array`, since it reads no element
// after overwriting it. Unless `is_whole`, the target is only a row of `array`.
bool can_fill_in_place(const Effects *effects, const Symbol *array, bool is_whole,
                       const Node *node);

// True if the variable may be used before its initializer is done.
static inline bool may_be_seen_unfinished(const Effects *effects, const Symbol *variable) {
    return effects_on(effects, variable)->is_named_in_own_initializer ||
           (variable->is_global && effects->has_late_globals);
}

// An initializer may call a routine that uses a later global. If that is an array of a known size,
// the routine's code relies on the size, so the array must exist from the start.
static inline bool is_allocated_early(const Effects *effects, const Symbol *variable) {
    return variable->is_global && effects->has_late_globals && variable->type->kind == TYPE_ARRAY &&
           variable->type->length != LENGTH_UNKNOWN;
}

// In every cycle of calls, some routine calls itself or one that is defined after it.
static inline bool may_close_a_cycle(const Symbol *caller, const Symbol *callee) {
    return callee->declaration->span.start >= caller->declaration->span.start;
}

// True for the right side of `v[i] += x`, whose first operand is the element's old value.
bool starts_with_held(const Node *node);

// Strings and arrays hold memory, which some variable or temporary must free.
static inline bool holds_memory(const Type *type) {
    return type->kind == TYPE_STRING || type->kind == TYPE_ARRAY;
}

// Goes through a call's arguments and its routine's parameters side by side.
#define FOR_EACH_ARGUMENT(argument, parameter, node)                                               \
    for (Node * (argument) = (node)->call.arguments,                                               \
                *(parameter) = (node)->call.symbol->declaration->routine->parameters;              \
         (argument); (argument) = (argument)->next, (parameter) = (parameter)->next)
