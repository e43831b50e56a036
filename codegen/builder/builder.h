// Values, memory and control structures in C. The translation asks for them one by one; nothing in
// this room walks the tree. Each file calls only on those listed before it.
#pragma once

#include "codegen/builder/value.h"
#include "codegen/knowledge/facts.h"

// What the C program has for a symbol.
typedef struct {
    const char *name;
    const char *assigned_flag; // where the symbol `tracks_assignment`
    Resource *owner;
    bool is_known_assigned; // at the point being built
} Binding;

typedef struct Block Block;

typedef struct {
    const Language *language;
    const Effects *effects;
    Facts *facts;
    CText *c;
    bool omits_checks;
    Arena *lasting;    // for what outlives a C function
    Binding *bindings; // by the symbol's id

    uint32_t array_ranks[TYPE_ARRAY]; // for each base type, a bit for each rank in use
    size_t automatic_elements;        // of all the arrays that are kept on the stack
    bool has_sure_fault;              // of which a C compiler may warn

    // The rest is about the function being built.
    const Type *result_type;
    Block *block;
    GPtrArray *resources;    // Resource, the latest last
    GPtrArray *assumptions;  // bool; see `assume`
    GArray *writes;          // Places: a log of what the calls so far may write
    const char *exit_result; // see exits.c
    uint32_t exit_label;     // likewise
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
// What a variable starts as, fit for an initializer only.
const char *c_zero(Builder *b, const Type *type);
void append_array_types(const Builder *b, GString *out);

// values.c

// A name or a literal.
Value atom(const Builder *b, const Type *type, const char *text);
Value integer_value(Builder *b, int64_t value);
Value string_value(Builder *b, const char *bytes);
// A value made of one or two others; `second` may be NULL. `include` adds any more.
Value derive(const Builder *b, const Type *type, Precedence precedence, const char *text,
             const Value *first, const Value *second);
void include(Value *whole, const Value *part);
// A call of the runtime, on `part`, that may fail at `offset`.
Value checked(Builder *b, const Type *type, const char *function, Value part, uint32_t offset);
Value checked_pair(Builder *b, const char *function, Value left, Value right, uint32_t offset);
// The text, in parentheses if it binds more loosely than `precedence`.
const char *enclose(Builder *b, Value value, Precedence precedence);
// Evaluates it now, into a temporary. Of a string or an array, that still borrows the memory.
Value spill(Builder *b, Value value);
// Makes it fit to be used several times, and after other statements.
Value settle(Builder *b, Value value);

// operators.c

Value arithmetic(Builder *b, Operator op, Value left, Value right, uint32_t offset);
// C's own operator, on integers where it cannot overflow.
Value plain_operation(Builder *b, Operator op, Value left, Value right);
Value comparison(Builder *b, Operator op, Value left, Value right);
Value negative(Builder *b, Value value, uint32_t offset);
Value converted(Builder *b, const Type *type, Value value, uint32_t offset);
Value negation(Builder *b, Value condition);
Condition opposite(Builder *b, Condition condition);

// places.c

Value array_length(Builder *b, Value array, uint32_t dimension);
Value element_count(Builder *b, Value array);
Shape new_shape(Builder *b, uint32_t rank);
Shape shape_of(Builder *b, Value array);
// For Value's `lengths`.
const Bounds *length_bounds(Builder *b, Shape shape);
// The initializer of an array's struct, given its elements.
const char *array_initializer(Builder *b, const char *items, Shape shape);
Bounds index_bounds(const Builder *b, Value length);
Value checked_index(Builder *b, Value index, Value length, uint32_t offset);
// Evaluates its indices now.
Place settle_place(Builder *b, Place place);
Value place_value(Builder *b, Place place);
Value element_at(Builder *b, Value array, Value index);

// ownership.c

// Makes the C variable answer for its memory, until `release_since` or the end of the block.
Value own(Builder *b, Value variable, bool is_temporary);
// The result of a C call. If that holds memory, the call is made now, to give it an owner.
Value received(Builder *b, const Type *type, const char *call);
void release(Builder *b, Value variable);
Resource *resource_at(const Builder *b, uint32_t index);
uint32_t resource_mark(const Builder *b);
void release_since(Builder *b, uint32_t mark);
bool must_release_since(const Builder *b, uint32_t mark);
// Frees what a jump leaves behind, and keeps it listed for the paths that do not jump.
void release_before_jump(Builder *b, uint32_t mark);

// arrays.c

void require_length(Builder *b, Value length, Value wanted, uint32_t offset);
void check_shape(Builder *b, Shape shape, Shape wanted, uint32_t offset);
// New elements; as a variable starts, unless `will_be_filled`.
const char *allocation(Builder *b, const Type *type, Shape shape, bool will_be_filled,
                       uint32_t offset);
Value new_array(Builder *b, const Type *type, Shape shape, bool will_be_filled, uint32_t offset);
void copy_elements(Builder *b, Value target, Value source);
// True if an expression that fills an array always sets every element.
bool fills_whole(const Builder *b);

// small_arrays.c

// True if an array of this type is to be on the stack, which then counts as holding it.
bool reserve_on_stack(Builder *b, const Type *type);
// Declares the elements of the C variable `array`, and returns their name.
const char *items_on_stack(Builder *b, const Type *type, const char *array, bool will_be_filled);
// True if the function's C takes one more parameter, the last, and returns nothing.
bool fills_result(const Builder *b, const Symbol *routine);
Value result_parameter(const Builder *b, const Symbol *routine);
// The argument for that parameter.
Value new_result(Builder *b, const Symbol *routine, uint32_t offset);

// copies.c

bool can_move(Value value);
// A copy that no later write can change.
Value snapshot(Builder *b, Value value, uint32_t offset);
// A string or array that the receiver must free: moved if it can be, otherwise copied.
Value take(Builder *b, Value value, uint32_t offset);
const char *address_of(Builder *b, Value place);
// Takes the value over, if it is a string. Not for arrays.
void store(Builder *b, Value target, Value value);

// order.c

void note_writes(Builder *b, Places places);
// Leaves the value of `node` waiting, while the next operand is built.
Operand operand(const Builder *b, Value value, const Node *node);
// Makes operands that were built one after the other fit to share a C expression.
void sequence(Builder *b, Operand *operands, uint32_t count);

// variables.c

const char *bind_name(Builder *b, const Symbol *symbol);
Value variable_value(Builder *b, const Symbol *symbol);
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
// If each branch of the open `if` is one line, withdraws all that follows `since`.
bool withdraw_if(Builder *b, Line *since);
// `loop` is the source's, or NULL. `start` and `update` are the outer parts of a `for`, or "".
void begin_loop(Builder *b, const Node *loop, const char *start);
void leave_loop_unless(Builder *b, Condition condition);
void end_loop(Builder *b, const char *update);
// Asks the C compiler to unroll the open loop.
void unroll_loop(Builder *b);
// A variable in the heading of a `for` is named before the loop begins, but belongs to it.
void adopt_names(Builder *b, uint32_t name_mark);
// Counts from 0 to below `length`, in the comprehension's index or, with none, in a temporary.
Value begin_index_loop(Builder *b, const Node *comprehension, Value length);
void end_index_loop(Builder *b, Value index);

// exits.c. `mark` counts the resources from before the `return` statement.

bool needs_exit_chain(const Builder *b, uint32_t mark);
void jump(Builder *b, const char *statement);
// Frees all that the function holds, and returns `result`, which may be NULL.
void leave(Builder *b, uint32_t mark, const char *result);
