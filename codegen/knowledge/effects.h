// Who reads and writes what, over the whole program. It tells a target where the order of
// evaluation could show, and where a copy could not.
#pragma once

#include "ast/unit.h"
#include "codegen/knowledge/bounds.h"

// A set of variables. Several share each bit, so sets that meet only may have one in common.
typedef uint64_t Places;

// How the bits of Places are dealt out. Global strings and arrays have the most, since a false
// match costs them a copy.
enum {
    GLOBAL_SCALAR_BITS = 8,
    GLOBAL_MEMORY_BITS = 39,
    GLOBAL_BITS = GLOBAL_SCALAR_BITS + GLOBAL_MEMORY_BITS,
    LOCAL_BITS = 16,
};

typedef struct {
    Places place;
    bool is_written : 1; // after its declaration, here or through a reference
    bool is_in_own_initializer : 1;
    bool is_named_in_own_initializer : 1;
    // A parameter by reference that is written, or whose argument may be while the call lasts.
    // Any other can be passed as a value, and no one can tell.
    bool is_shared : 1;
    bool is_rebound : 1; // a parameter that a tail call changes
} VariableEffects;

typedef struct {
    Places reads;               // globals, here or in what it calls
    Places writes;              // likewise
    bool is_recursive : 1;      // it calls itself, other than by tail calls
    bool may_close_a_cycle : 1; // likewise, or it calls a routine that is defined further on
    bool is_slight : 1;         // a few sums on numbers, and calls of none but itself
    bool has_tail_calls : 1;    // to itself, which become jumps
    // Its tail calls pass strings or arrays that die with the pass that made them.
    bool owns_rebound_parameters : 1;
} RoutineEffects;

// An assignment to an integer variable, or a reference to it.
typedef struct {
    const Symbol *variable;
    Change change;
} Write;

typedef struct {
    VariableEffects *variables; // by the symbol's id
    RoutineEffects *routines;   // likewise
    GArray *writes;             // Write, in source order
    GHashTable *loops;          // from a loop's node to the Span of its `writes`
    GHashTable *tail_calls;     // the CALL nodes that become jumps to the start of their routine
    bool may_take_long;         // it has a loop or a call
    bool has_recursion;         // perhaps, and other than by tail calls
    bool has_forward_calls;     // to routines that are defined further on
    bool has_late_globals;      // declared after a routine, which their initializers may call
} Effects;

Effects *effects_new(Unit *unit);
void effects_free(Effects *effects);

static inline VariableEffects *effects_on(const Effects *effects, const Symbol *variable) {
    return &effects->variables[variable->id];
}

static inline RoutineEffects *effects_of(const Effects *effects, const Symbol *routine) {
    return &effects->routines[routine->id];
}

// The variable under a place or a REFERENCE; NULL for any other expression.
const Symbol *root_symbol(Node *node);

void note_written(Effects *effects, const Symbol *variable);

// What must be written for the variable to change: nothing, if it never does.
Places places_of(const Effects *effects, const Symbol *variable);

// What the called routine may write, through its arguments too.
Places call_writes(const Effects *effects, const Node *call);

// What evaluating the expression may write.
Places expression_writes(const Effects *effects, Node *node);

// How an ASSIGN node may move its target.
Change assignment_change(const Node *assignment);

static inline bool is_tail_call(const Effects *effects, const Node *node) {
    return node->kind == NODE_CALL && g_hash_table_contains(effects->tail_calls, node);
}

static inline bool is_logical(const Node *node) {
    return node->kind == NODE_BINARY && (node->binary.op == OP_AND || node->binary.op == OP_OR);
}

// True if the parameter must be the address of its argument. An array always is its elements'.
bool is_pointer(const Effects *effects, const Symbol *parameter);

// True if the routine frees the parameter, which the caller then moves or copies.
bool owns_parameter(const Effects *effects, const Routine *routine, const Symbol *parameter);

// True if the expression is just that variable, by value or by reference.
bool is_name_of(const Node *node, const Symbol *variable);

// True for a literal, a place or a choice among such, which can be borrowed.
bool is_at_hand(const Node *node);

// True if the expression can only be evaluated into an array that exists.
bool needs_target(const Node *node);

// True if such an expression reads no old element of `array` that it has overwritten. The target
// is the whole of `array`, or else one of its rows.
bool can_fill_in_place(const Effects *effects, const Symbol *array, bool is_whole,
                       const Node *node);

// True if the variable may be used before its initializer is done.
static inline bool may_be_seen_unfinished(const Effects *effects, const Symbol *variable) {
    return effects_on(effects, variable)->is_named_in_own_initializer ||
           (variable->is_global && effects->has_late_globals);
}

// Where an initializer can reach a later global, code that counts on an array's known size must
// find it there from the start.
static inline bool is_allocated_early(const Effects *effects, const Symbol *variable) {
    return variable->is_global && effects->has_late_globals && variable->type->kind == TYPE_ARRAY &&
           variable->type->length != LENGTH_UNKNOWN;
}

// Every cycle of calls has one to a routine that is not defined before its caller.
static inline bool may_close_a_cycle(const Symbol *caller, const Symbol *callee) {
    return callee->declaration->span.start >= caller->declaration->span.start;
}

// True for the value of `v[i] += x`, which begins with the element's old one.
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
