// The walk over the tree that translates it to C. docs/emitted-c.md shows what it makes.
#pragma once

#include "codegen/builder/builder.h"

typedef struct {
    const Routine *routine; // NULL in the code that starts the program
    Shape result_shape;
    uint32_t recursive_call_count;
    bool has_checked_stack; // at the point being emitted
} Function;

typedef struct {
    const Unit *unit;
    const Language *language;
    const Effects *effects;
    Facts *facts;
    CText *c;
    Builder *b;

    Function function;
    CExpr held;             // the value of a HELD node
    uint32_t largest_frame; // in variables, among recursive routines
} Emitter;

// routines.c, entry.c and globals.c

void emit_routine(Emitter *e, const Node *node, GString *out);
void emit_main(Emitter *e, GString *out);
void define_global(Emitter *e, const Node *node, GString *out);
void initialize_globals(Emitter *e);

// statements.c, loops.c and returns.c

void emit_statement(Emitter *e, Node *node);
// A statement that is the whole of a C block, and so needs no braces of its own.
void emit_body(Emitter *e, Node *node);
void emit_while(Emitter *e, Node *node);
void emit_for(Emitter *e, Node *node);
void emit_count(Emitter *e, Node *node);
// `value` may be NULL.
void emit_return(Emitter *e, Node *value);

// declarations.c and assignments.c

void emit_declaration(Emitter *e, Node *node);
void initialize_array(Emitter *e, const Node *node);
void define_array(Emitter *e, const Node *node, Shape shape, bool will_be_filled);
// For a variable that exists already.
void assign_initializer(Emitter *e, const Node *node);
void assign_array(Emitter *e, Lvalue place, const Symbol *root, Node *node);
// Returns the target, if `is_operand`.
CExpr emit_assignment(Emitter *e, Node *node, bool is_operand);

// expressions.c and places.c

CExpr emit_value(Emitter *e, Node *node);
// For a number or a boolean. It also frees the strings and arrays that evaluating it made.
CExpr emit_scalar(Emitter *e, Node *node);
// Emits `second`, and makes sure that `first` is evaluated before it.
CExpr emit_after(Emitter *e, CExpr *first, Node *second);
Condition emit_condition(Emitter *e, Node *node);
void emit_constants(Emitter *e, const Node *let);
CExpr emit_name(Emitter *e, const Node *node);
// Emits the array and the indices of a place, without reading it. `node` may be any expression.
Lvalue locate(Emitter *e, Node *node);
CExpr emit_length(Emitter *e, Node *node);

// arrays.c

Shape emit_shape(Emitter *e, const Node *written_type);
// Like emit_value, and checks that an array has the shape. That of any other value is empty.
CExpr emit_shaped(Emitter *e, Node *node, Shape shape);
// Evaluates the expression straight into `target`, whose old elements it must not read.
void fill(Emitter *e, CExpr target, Node *node);
// Likewise, into a new array.
CExpr emit_filled(Emitter *e, const Type *type, Shape shape, Node *node);

// calls.c

// Returns an operand for each parameter, for `pass_argument`.
Operand *emit_arguments(Emitter *e, const Node *call);
CExpr pass_argument(Emitter *e, const Routine *routine, const Symbol *parameter, Operand argument);
CExpr emit_call(Emitter *e, Node *node);
void emit_call_statement(Emitter *e, Node *node);

// text.c and input.c

void emit_print(Emitter *e, Node *node);
CExpr emit_text(Emitter *e, Node *node);
// Emits `s = s + ...` in place. For any other assignment, it emits nothing and returns false.
bool emit_append(Emitter *e, CExpr target, const Symbol *variable, Node *value);
CExpr emit_input(Emitter *e, const Type *type, uint32_t offset);
CExpr parse_text(Emitter *e, const Type *type, const char *view, uint32_t offset);
void emit_read(Emitter *e, Node *node);
void emit_read_line(Emitter *e, Node *node);
