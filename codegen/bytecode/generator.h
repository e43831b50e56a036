// The walk over the tree that makes bytecode. A string or an array is borrowed for as long as no
// one could tell, as in the emitted C, and is otherwise copied into a register that holds it.
#pragma once

#include "codegen/bytecode/assembler.h"
#include "codegen/knowledge/effects.h"
#include "codegen/knowledge/pieces.h"

typedef struct {
    const Language *language;
    const Effects *effects;
    Assembler *out;
    Arena *arena;

    const Routine *routine; // NULL in the code that starts the program
    Register result_shape;
    Label restart;
    Register held;             // what a HELD node stands for
    const Node *first_descent; // on the way here, the first call that may recurse; or NULL
} Generator;

static inline Home *home_of(const Generator *g, const Symbol *symbol) {
    return &g->out->code->homes[symbol->id];
}

// returns.c, statements.c and loops.c

// `value` may be NULL.
void gen_return(Generator *g, Node *value);
void gen_returned_step(Generator *g, Node *node);
void gen_statement(Generator *g, Node *node);
// One that may not run.
void gen_branch(Generator *g, Node *node);
void gen_while(Generator *g, Node *condition, Node *body, Node *update);
void gen_count(Generator *g, const Node *node);

// A loop over the indices of an array.
typedef struct {
    Register index; // then the length, and the step
    Label body;
    Label end;
} IndexLoop;

IndexLoop gen_index_loop(Generator *g, Register array);
void gen_next_index(Generator *g, IndexLoop *loop);

// variables.c

// Gives it its registers.
void gen_home(Generator *g, const Symbol *symbol);
void gen_declaration(Generator *g, const Node *node);
// What a variable starts as.
void gen_zero(Generator *g, const Type *type, Register target);
void gen_constants(Generator *g, const Node *let);
// Some register with the value, for a place to take over.
Register gen_stored_value(Generator *g, Node *node);
// `result` gets the target's new value, unless it is NO_REGISTER.
void gen_assignment(Generator *g, const Node *node, Register result);

// places.c

typedef enum {
    LOCATION_REGISTER,
    LOCATION_GLOBAL,
    LOCATION_POINTER,
    LOCATION_ELEMENT,
} LocationKind;

typedef struct {
    LocationKind kind;
    Register reg; // of an element, its array
    Register index;
    Site site;
} Location;

Location variable_location(const Generator *g, const Symbol *variable);
// Evaluates the indices, so that writes to `later` do not move it. The last is not checked yet.
Location gen_location(Generator *g, Node *place, Places later);
void gen_index_check(Generator *g, Location location);
// A string or an array is only borrowed.
void gen_load(Generator *g, Location location, Register target);
// Likewise, into any register.
Register gen_loaded(Generator *g, Location location);
// Takes a string over. Not for arrays.
void gen_store(Generator *g, Location location, Register value);
void gen_address(Generator *g, Location location, Register target);
// In traced code, reports that the variable has changed. `part` says where, and may be NULL.
void gen_change(Generator *g, const Symbol *symbol, const Location *part);

// expressions.c and conditions.c

// What must be written for such a value to change.
Places places_read(const Generator *g, Node *node);
// True if it is a number that fits in an instruction.
bool is_small_constant(const Node *node, int32_t *value);

// A string or an array is then the target's to free.
void gen_value(Generator *g, Node *node, Register target);
void gen_borrowed(Generator *g, Node *node, Register target);
// Some register with the value, which writes to `later` will not change.
Register gen_operand(Generator *g, Node *node, Places later);

// Jumps if the condition comes out as `outcome`.
void gen_jump_if(Generator *g, Node *condition, bool outcome, Label *label);
// The same, for a statement's own condition.
void gen_test(Generator *g, Node *condition, bool outcome, Label *label);
void gen_integer_jump(Generator *g, Operator op, Register left, Register right, Label *label);

typedef void Filler(Generator *g, Node *node, Register target);
// A CONDITIONAL node, whose branches go through `filler`.
void gen_choice(Generator *g, Node *node, Register target, Filler *filler);

// arrays.c. A shape is a register for each length; that of an open dimension is 0.

Register gen_shape(Generator *g, const Node *written_type);
Register gen_known_shape(Generator *g, const Type *type);
// That the value of `node`, which is in `array`, has the shape.
void gen_shape_check(Generator *g, const Node *node, Register array, const Node *written_type,
                     Register shape);
// Evaluates the expression straight into the array, whose old elements it must not read.
void gen_fill(Generator *g, Node *node, Register array);
// Likewise, into a new array.
void gen_filled(Generator *g, Node *node, Register shape, Register target);
void gen_array_assignment(Generator *g, Node *node, Register array, const Symbol *root,
                          bool is_whole);

// calls.c

// Leaves them in consecutive registers, the last in use, and returns the first.
Register gen_arguments(Generator *g, const Node *call, bool is_tail_call);
void gen_call(Generator *g, const Node *call, Register result);
// The variable whose memory an expression is, if that is the variable's to give away; or NULL.
const Symbol *owner_named(const Generator *g, const Node *node);

// text.c

void gen_print(Generator *g, Node *node);
void gen_text(Generator *g, Node *node, Register target);
// Does `s = s + ...` in place. False, with nothing added, for any other assignment.
bool gen_append(Generator *g, const Symbol *variable, Node *value);
void gen_input(Generator *g, const Type *type, uint32_t offset, Register target);
void gen_read(Generator *g, const Node *node);
void gen_read_line(Generator *g, const Node *node);
