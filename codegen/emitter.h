// What the files of the emitter offer one another. docs/emitted-c.md shows what they make.
#pragma once

#include "codegen/state.h"

// writing.c: lines

// The formats take %s and %u only.
const char *c_text(Emitter *e, const char *format, ...) G_GNUC_PRINTF(2, 3);
// Room for a text for each of the routine's parameters in C; then those, with commas between.
TextList new_text_list(Emitter *e, const Routine *routine);
const char *c_list(Emitter *e, TextList list);
void emit_line(Emitter *e, const char *format, ...) G_GNUC_PRINTF(2, 3);
Line *add_line(Emitter *e, const char *content);
void define_variable(Emitter *e, const char *type, const char *name, const char *initializer);
void note_parameter(Emitter *e, const char *name);
// The lines that follow belong to the source line of `offset`.
void mark_source(Emitter *e, uint32_t offset);
// A runtime error's position, as an argument.
const char *c_position(Emitter *e, uint32_t offset);
// If just one statement follows `mark`, withdraws it and returns it with no ';'. Otherwise "".
const char *withdraw_statement(Emitter *e, Line *mark);
void withdraw_after(Emitter *e, Line *mark);
// New lines go after an earlier one, until `resume_at` is given what this returns.
Line *go_back_to(Emitter *e, Line *earlier);
void resume_at(Emitter *e, Line *end);

// blocks.c: control structures. A block frees the resources that were acquired in it.

// Sets a flag until the end of the block.
void assume(Emitter *e, bool *flag);
void begin_function(Emitter *e, const Routine *routine);
void end_function(Emitter *e, const char *heading, GString *out);
void begin_block(Emitter *e);
void begin_if(Emitter *e, Condition condition);
void begin_else(Emitter *e);
void end_block(Emitter *e);
// If each branch of the open `if` is one line, withdraws all that follows `since`.
bool withdraw_if(Emitter *e, Line *since);
// `start` and `update` are the outer parts of a `for`, or "".
void begin_loop(Emitter *e, const char *start);
void leave_loop_unless(Emitter *e, Condition condition);
void end_loop(Emitter *e, const char *update);
// Asks the C compiler to unroll the open loop.
void unroll_loop(Emitter *e);
// A variable in the heading of a `for` is named before the loop begins, but belongs to it.
void adopt_names(Emitter *e, uint32_t name_mark);
// Counts from 0 to below `length`, in `symbol` or, if that is NULL, in a temporary.
Value begin_index_loop(Emitter *e, const Symbol *symbol, Value length);
void end_index_loop(Emitter *e, Value index);

// facts.c: what is known of integer variables

void learn(Emitter *e, const Symbol *variable, Bounds bounds);
// `side op other` has been found true.
void learn_comparison(Emitter *e, const Node *side, Operator op, Bounds other);
void learn_outcome(Emitter *e, Condition condition, bool holds);
void forget_facts_since(Emitter *e, const Fact *mark);
void note_change(Emitter *e, const Symbol *variable, Change change);
// To be called just before the loop begins.
void note_loop(Emitter *e, const Node *loop);
// Makes a value the base of its own bounds, so that others can be compared with it.
Bounds as_new_base(Emitter *e, Bounds bounds);
Bounds variable_bounds(Emitter *e, const Symbol *variable);

// types.c

const char *c_type(Emitter *e, const Type *type);
// As in the names of the runtime: rt_read_int, rt_bool_text.
const char *runtime_type_name(TypeKind kind);
// What a variable starts as, fit for an initializer only.
const char *c_zero(Emitter *e, const Type *type);
void append_array_types(const Emitter *e, GString *out);

// values.c: building values, and keeping their order

// A name or a literal.
Value atom(const Emitter *e, const Type *type, const char *text);
Value integer_value(Emitter *e, int64_t value);
// A value made of one or two others; `second` may be NULL. `include` adds any more.
Value derive(const Emitter *e, const Type *type, Precedence precedence, const char *text,
             const Value *first, const Value *second);
void include(Value *whole, const Value *part);
// A call of the runtime, on `part`, that may fail at `offset`.
Value checked(Emitter *e, const Type *type, const char *function, Value part, uint32_t offset);
Value checked_pair(Emitter *e, const char *function, Value left, Value right, uint32_t offset);
// The text, in parentheses if it binds more loosely than `precedence`.
const char *enclose(Emitter *e, Value value, Precedence precedence);
const char *new_temporary(Emitter *e);
// Evaluates it now, into a temporary. Of a string or an array, that still borrows the memory.
Value spill(Emitter *e, Value value);
// Makes it fit to be used several times, and after other statements.
Value settle(Emitter *e, Value value);
void note_writes(Emitter *e, Places places);
// Leaves a value waiting, while the next operand is emitted.
Operand operand(const Emitter *e, Value value, const Node *node);
// Makes operands that were emitted one after the other fit to share a C expression.
void sequence(Emitter *e, Operand *operands, uint32_t count);
// Emits `second`, and makes both fit to share a C expression.
Value emit_after(Emitter *e, Value *first, Node *second);

// ownership.c: who frees what

// Makes the C variable answer for its memory, until `release_since` or the end of the block.
Value own(Emitter *e, Value variable, bool is_temporary);
// The result of a C call. If that holds memory, the call is made now, to give it an owner.
Value received(Emitter *e, const Type *type, const char *call);
bool can_move(Value value);
// A string or array that the receiver must free: moved if it can be, otherwise copied.
Value take(Emitter *e, Value value, uint32_t offset);
// A copy that no later write can change.
Value snapshot(Emitter *e, Value value, uint32_t offset);
void release(Emitter *e, Value variable);
Resource *resource_at(const Emitter *e, uint32_t index);
uint32_t resource_mark(const Emitter *e);
void release_since(Emitter *e, uint32_t mark);
bool must_release_since(const Emitter *e, uint32_t mark);
// Frees what a jump leaves behind, and keeps it listed for the paths that do not jump.
void release_before_jump(Emitter *e, uint32_t mark);

// expressions.c

Value emit_value(Emitter *e, Node *node);
// For a number or a boolean that is needed after its temporaries have been freed.
Value emit_scalar(Emitter *e, Node *node);
Condition emit_condition(Emitter *e, Node *node);
Condition opposite(Emitter *e, Condition condition);
Value string_value(Emitter *e, const char *bytes);
void emit_constants(Emitter *e, const Node *let);

// arithmetic.c

Value emit_negate(Emitter *e, Node *node);
Value emit_arithmetic(Emitter *e, Node *node);
Value emit_comparison(Emitter *e, Node *node);
Value emit_number_conversion(Emitter *e, Node *node);
// C's own operator, on integers where it cannot overflow.
Value plain_operation(Emitter *e, Operator op, Value left, Value right);

// places.c

Value variable_value(Emitter *e, const Symbol *symbol, const Type *type);
Value emit_name(Emitter *e, const Node *node);
// Emits what a place is made of, without reading it. `node` may be any expression.
Place locate(Emitter *e, Node *node);
// Evaluates its indices now.
Place settle_place(Emitter *e, Place place);
Value place_value(Emitter *e, Place place);
Value element_at(Emitter *e, Value array, Value index);
Value array_length(Emitter *e, Value array, uint32_t dimension);
Bounds index_bounds(const Emitter *e, Value length);
Value element_count(Emitter *e, Value array);
Value emit_length(Emitter *e, Node *node);

// arrays.c

Shape emit_shape(Emitter *e, const Node *written_type);
Shape shape_of(Emitter *e, Value array);
// For Value's `lengths`.
const Bounds *length_bounds(Emitter *e, Shape shape);
void check_shape(Emitter *e, Shape shape, Shape wanted, uint32_t offset);
// The initializer of an array's struct, given its elements.
const char *array_initializer(Emitter *e, const char *items, Shape shape);
// New elements; as a variable starts, unless `will_be_filled`.
const char *allocation(Emitter *e, const Type *type, Shape shape, bool will_be_filled,
                       uint32_t offset);
Value new_array(Emitter *e, const Type *type, Shape shape, bool will_be_filled, uint32_t offset);
void copy_elements(Emitter *e, Value target, Value source);
// True if the expression can only be evaluated into an array that exists.
bool needs_target(const Node *node);
// True if `fill` always sets every element.
bool fills_whole(const Emitter *e);
// Evaluates the expression straight into `target`, whose old elements it must not read.
void fill(Emitter *e, Value target, Node *node);
// Likewise, into a new array.
Value emit_filled(Emitter *e, const Type *type, Shape shape, Node *node);
Value emit_array_literal(Emitter *e, Node *node);

// small_arrays.c

// True if an array of this type is to be on the stack, which then counts as holding it.
bool reserve_on_stack(Emitter *e, const Type *type);
// Declares the elements of the C variable `array`, and returns their name.
const char *items_on_stack(Emitter *e, const Type *type, const char *array, bool will_be_filled);
// True if the function's C takes one more parameter, the last, and returns nothing.
bool fills_result(const Emitter *e, const Symbol *routine);
Value result_parameter(const Emitter *e, const Symbol *routine);
// The argument for that parameter.
Value new_result(Emitter *e, const Symbol *routine, uint32_t offset);
// Of a comprehension in such a function. Only an array with no loop over it can be in registers.
bool is_worth_unrolling(const Emitter *e, const Node *comprehension);

// assignments.c

// Takes the value over, if it is a string. Not for arrays.
void store(Emitter *e, Value target, Value value);
const char *address_of(Emitter *e, Value place);
void note_assigned(Emitter *e, const Symbol *variable);
void assign_array(Emitter *e, Place place, const Symbol *root, Node *node);
// Returns the target, if `is_operand`.
Value emit_assignment(Emitter *e, Node *node, bool is_operand);

// text.c: printing and joining

void emit_print(Emitter *e, Node *node);
Value emit_text(Emitter *e, Node *node);
// Emits `s = s + ...` in place. False, with nothing emitted, for any other assignment.
bool emit_append(Emitter *e, Value target, const Symbol *variable, Node *value);

// input.c

Value emit_input(Emitter *e, const Type *type, uint32_t offset);
Value parse_text(Emitter *e, const Type *type, const char *view, uint32_t offset);
void emit_read(Emitter *e, Node *node);
void emit_read_line(Emitter *e, Node *node);

// calls.c

bool is_pointer(const Emitter *e, const Symbol *parameter);
// True if the routine frees the parameter, which the caller then moves or copies.
bool owns_parameter(const Emitter *e, const Routine *routine, const Symbol *parameter);
// One for each parameter, ready to be handed over.
Operand *emit_arguments(Emitter *e, const Node *call);
Value hand_over(Emitter *e, const Routine *routine, const Symbol *parameter, Operand argument);
Value emit_call(Emitter *e, Node *node);
void emit_call_statement(Emitter *e, Node *node);

// exits.c. `mark` counts the resources from before the `return` statement.

bool needs_exit_chain(const Emitter *e, uint32_t mark);
// Returns the jump that frees those and returns `result`, which may be NULL.
const char *enter_exit_chain(Emitter *e, uint32_t mark, const char *result);

// returns.c

// `value` may be NULL.
void emit_return(Emitter *e, Node *value);

// declarations.c

const char *bind_name(Emitter *e, const Symbol *symbol);
void own_variable(Emitter *e, const Symbol *symbol);
void emit_declaration(Emitter *e, Node *node);
void initialize_array(Emitter *e, const Node *node);
void define_array(Emitter *e, const Node *node, Shape shape, bool will_be_filled);
// For a variable that exists already.
void assign_initializer(Emitter *e, const Node *node);

// globals.c

void define_global(Emitter *e, const Node *node, GString *out);
void initialize_globals(Emitter *e);

// statements.c, loops.c, routines.c and entry.c

void emit_statement(Emitter *e, Node *node);
// A statement that is the whole of a C block, and so needs no braces of its own.
void emit_body(Emitter *e, Node *node);
void emit_while(Emitter *e, Node *node);
void emit_for(Emitter *e, Node *node);
void emit_count(Emitter *e, Node *node);
void emit_routine(Emitter *e, const Node *node, GString *out);
void emit_main(Emitter *e, GString *out);
