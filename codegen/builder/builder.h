// Builds C's expressions, blocks and handling of memory, as the translation asks for them. Nothing
// in this folder walks the tree. Each file calls only those listed before it.
#pragma once

#include "codegen/builder/value.h"
#include "codegen/knowledge/facts.h"

// What the C program has for a symbol.
typedef struct {
    const char *name;
    const char *assigned_flag; // if the symbol `tracks_assignment`
    Resource *owner;
    bool is_known_assigned; // at the point being built
} Binding;

typedef struct CBlock CBlock;

typedef struct {
    const Language *language;
    const Effects *effects;
    Facts *facts;
    CText *c;
    bool omits_checks;
    Arena *unit_arena; // for what outlives a C function
    Binding *bindings; // by the symbol's id

    uint32_t array_ranks[TYPE_ARRAY]; // for each base type, a bit for each rank in use
    size_t automatic_elements;        // of all the arrays that are kept on the stack
    bool has_sure_fault;              // the program has an error that a C compiler may warn of

    // The rest is about the function being built.
    const Type *result_type;
    CBlock *block;
    GPtrArray *resources;    // Resource, the latest last
    GPtrArray *assumptions;  // bool; see `assume`
    GArray *writes;          // VarSet: a log of what the calls so far may write
    const char *exit_result; // see exits.c
    uint32_t exit_label;     // see exits.c
    bool has_return;
    bool is_unreachable; // at the point being built
} Builder;

Builder builder_new(Unit *unit, Facts *facts, CText *c, bool omits_checks);
void builder_clear(Builder *b);

static inline Binding *binding_of(const Builder *b, const Symbol *symbol) {
    return &b->bindings[symbol->id];
}

// types.c

const char *c_type(Builder *b, const Type *type);
// As in the names of the runtime: rt_read_int, rt_bool_text.
const char *runtime_type_name(TypeKind kind);
// The value of a variable that has no initializer. It is valid only as a C initializer.
const char *c_zero(Builder *b, const Type *type);
void append_array_types(const Builder *b, GString *out);

// values.c

// A name or a literal.
CExpr atom(const Builder *b, const Type *type, const char *text);
CExpr integer_value(Builder *b, int64_t value);
CExpr string_value(Builder *b, const char *bytes);
// A value made of one or two others; `second` may be NULL. `include` adds any more.
CExpr derive(const Builder *b, const Type *type, Precedence precedence, const char *text,
             const CExpr *first, const CExpr *second);
void include(CExpr *whole, const CExpr *part);
// A call of the runtime, on `part`, that may fail at `offset`.
CExpr checked(Builder *b, const Type *type, const char *function, CExpr part, uint32_t offset);
CExpr checked_pair(Builder *b, const char *function, CExpr left, CExpr right, uint32_t offset);
// The text, in parentheses if it binds more loosely than `precedence`.
const char *enclose(Builder *b, CExpr value, Precedence precedence);
// Evaluates it now, into a temporary. A string or an array is still only borrowed.
CExpr to_temp(Builder *b, CExpr value);
// Puts it in a temporary, unless it can already be used many times with the same result.
CExpr make_stable(Builder *b, CExpr value);

// operators.c

CExpr arithmetic(Builder *b, Operator op, CExpr left, CExpr right, uint32_t offset);
// C's own operator, for integers that are known not to overflow.
CExpr plain_operation(Builder *b, Operator op, CExpr left, CExpr right);
CExpr comparison(Builder *b, Operator op, CExpr left, CExpr right);
CExpr negative(Builder *b, CExpr value, uint32_t offset);
CExpr converted(Builder *b, const Type *type, CExpr value, uint32_t offset);
CExpr negation(Builder *b, CExpr condition);
Condition opposite(Builder *b, Condition condition);

// places.c

CExpr array_length(Builder *b, CExpr array, uint32_t dimension);
CExpr element_count(Builder *b, CExpr array);
Shape new_shape(Builder *b, uint32_t rank);
Shape shape_of(Builder *b, CExpr array);
// For CExpr's `lengths`.
const Bounds *length_bounds(Builder *b, Shape shape);
// The initializer of an array's struct, given its elements.
const char *array_initializer(Builder *b, const char *items, Shape shape);
Bounds index_bounds(const Builder *b, CExpr length);
CExpr checked_index(Builder *b, CExpr index, CExpr length, uint32_t offset);
// Evaluates its indices now.
Lvalue evaluate_indices(Builder *b, Lvalue place);
CExpr place_value(Builder *b, Lvalue place);
CExpr element_at(Builder *b, CExpr array, CExpr index);

// ownership.c

// Makes the C variable own its memory, until `release_since` or the end of the block.
CExpr own(Builder *b, CExpr variable, bool is_temporary);
// The result of a C call. For a string or an array, the call is made now, to give it an owner.
CExpr call_result(Builder *b, const Type *type, const char *call);
void release(Builder *b, CExpr variable);
Resource *resource_at(const Builder *b, uint32_t index);
uint32_t resource_mark(const Builder *b);
void release_since(Builder *b, uint32_t mark);
bool must_release_since(const Builder *b, uint32_t mark);
// Frees the resources newer than `mark`, but keeps them listed for the paths that do not jump.
void release_before_jump(Builder *b, uint32_t mark);

// arrays.c

void require_length(Builder *b, CExpr length, CExpr wanted, uint32_t offset);
void check_shape(Builder *b, Shape shape, Shape wanted, uint32_t offset);
// The C that allocates the elements. They get their initial value, unless `will_be_filled`.
const char *allocation(Builder *b, const Type *type, Shape shape, bool will_be_filled,
                       uint32_t offset);
CExpr new_array(Builder *b, const Type *type, Shape shape, bool will_be_filled, uint32_t offset);
void copy_elements(Builder *b, CExpr target, CExpr source);
// True if an expression that fills an array always sets every element.
bool fills_whole(const Builder *b);

// small_arrays.c

// True if an array of this type is to go on the stack. It then counts against the stack's limit.
bool reserve_on_stack(Builder *b, const Type *type);
// Declares the elements of the C variable `array`, and returns their name.
const char *items_on_stack(Builder *b, const Type *type, const char *array, bool will_be_filled);
// True if the function, in C, returns nothing and fills an array given as its last parameter.
bool fills_result(const Builder *b, const Symbol *routine);
CExpr result_parameter(const Builder *b, const Symbol *routine);
// The argument for that parameter.
CExpr new_result(Builder *b, const Symbol *routine, uint32_t offset);

// copies.c

bool can_move(CExpr value);
// A copy that no later write can change.
CExpr snapshot(Builder *b, CExpr value, uint32_t offset);
// A string or array that the receiver must free: moved if it can be, otherwise copied.
CExpr take(Builder *b, CExpr value, uint32_t offset);
const char *address_of(Builder *b, CExpr place);
// The target becomes the owner of a string. Not for arrays.
void store(Builder *b, CExpr target, CExpr value);

// order.c

void note_writes(Builder *b, VarSet variables);
// Notes the point at which `node` was built, so that `sequence` can evaluate it there.
Operand operand(const Builder *b, CExpr value, const Node *node);
// Keeps left-to-right evaluation. An operand goes into a temporary if a later one may change it, or
// if both have effects.
void sequence(Builder *b, Operand *operands, uint32_t count);

// variables.c

const char *bind_name(Builder *b, const Symbol *symbol);
CExpr variable_value(Builder *b, const Symbol *symbol);
void own_variable(Builder *b, const Symbol *symbol);
// Sets a flag until the end of the block.
void assume(Builder *b, bool *flag);
void note_assigned(Builder *b, const Symbol *variable);

// blocks.c. A block frees the resources that were acquired in it, and forgets what was learnt.

void begin_function(Builder *b, const Type *result_type);
void end_function(Builder *b, const char *heading, GString *out);
void begin_block(Builder *b);
void begin_if(Builder *b, Condition condition);
void begin_else(Builder *b);
void end_block(Builder *b);
// If each branch of the open `if` is one line, removes all that follows `since` and returns true.
bool remove_if(Builder *b, Line *since);
// `loop` is the source's, or NULL. `start` and `update` are the outer parts of a `for`, or "".
void begin_loop(Builder *b, const Node *loop, const char *start);
void leave_loop_unless(Builder *b, Condition condition);
void end_loop(Builder *b, const char *update);
// Asks the C compiler to unroll the open loop.
void unroll_loop(Builder *b);
// Makes the names claimed since `name_mark` end with the open loop, as a `for`'s counter does.
void give_names_to_loop(Builder *b, uint32_t name_mark);
// Counts from 0 to below `length`, in the comprehension's index or, with none, in a temporary.
CExpr begin_index_loop(Builder *b, const Node *comprehension, CExpr length);
void end_index_loop(Builder *b, CExpr index);

// exits.c. `mark` counts the resources from before the `return` statement.

bool needs_exit_chain(const Builder *b, uint32_t mark);
void jump(Builder *b, const char *statement);
// Frees all that the function holds, and returns `result`, which may be NULL.
void leave(Builder *b, uint32_t mark, const char *result);
