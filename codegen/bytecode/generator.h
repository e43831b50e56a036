// The walk over the tree that makes bytecode. A register either owns a string or an array, and must
// free it, or only borrows it. Borrowing saves a copy, and is safe while nothing can assign the
// original. So many functions take `later`: the variables that may be assigned before the value is
// used.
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
    Register held;              // the value of a HELD node
    const Node *recursive_call; // the first call on this path that may recurse, or NULL
} Generator;

static inline Storage *storage_of(const Generator *g, const Symbol *symbol) {
    return &g->out->code->storage[symbol->id];
}

// returns.c, statements.c and loops.c

// `value` may be NULL.
void gen_return(Generator *g, Node *value);
void gen_returned_step(Generator *g, Node *node);
void gen_statement(Generator *g, Node *node);
// For a statement that may be skipped.
void gen_branch(Generator *g, Node *node);
void gen_while(Generator *g, Node *condition, Node *body, Node *update);
void gen_count(Generator *g, const Node *node);

// A loop over the indices of an array.
typedef struct {
    Register array;
    Register index;
    Label body;
    Label end;
} IndexLoop;

IndexLoop gen_index_loop(Generator *g, Register array);
void gen_next_index(Generator *g, IndexLoop *loop);

// variables.c

// Gives the variable its registers.
void gen_storage(Generator *g, const Symbol *symbol);
void gen_declaration(Generator *g, const Node *node);
// The value of a variable that has no initializer.
void gen_zero(Generator *g, const Type *type, Register target);
void gen_constants(Generator *g, const Node *let);
// Returns a register with the value. Whoever stores a string or an array from it owns that.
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
    Register reg; // for an element, the register of its array
    Register index;
    Site site;
} Location;

Location variable_location(const Generator *g, const Symbol *variable);
// Evaluates the indices of a place. The last index is checked only when the location is used.
Location gen_location(Generator *g, Node *place, VarSet later);
void gen_index_check(Generator *g, Location location);
// A string or an array is only borrowed.
void gen_load(Generator *g, Location location, Register target);
// Like gen_load, but it chooses the register.
Register gen_loaded(Generator *g, Location location);
// The location becomes the owner of a string. Not for arrays.
void gen_store(Generator *g, Location location, Register value);
void gen_address(Generator *g, Location location, Register target);
// In traced code, reports that the variable has changed. `part` says where, and may be NULL.
void gen_change(Generator *g, const Symbol *symbol, const Location *part);

// expressions.c and conditions.c

// The variables whose assignment may change a borrowable value.
VarSet variables_read(const Generator *g, Node *node);
// True if it is a number that fits in an instruction.
bool is_small_constant(const Node *node, int32_t *value);

// `target` becomes the owner of a string or an array.
void gen_value(Generator *g, Node *node, Register target);
void gen_borrowed(Generator *g, Node *node, Register target);
// Returns a register with the value, which assignments to `later` will not change.
Register gen_operand(Generator *g, Node *node, VarSet later);

// Jumps if the condition comes out as `outcome`.
void gen_jump_if(Generator *g, Node *condition, bool outcome, Label *label);
// The same, for the condition of a statement. Traced code reports its outcome.
void gen_test(Generator *g, Node *condition, bool outcome, Label *label);
void gen_integer_jump(Generator *g, Operator op, Register left, Register right, Label *label);

typedef void Filler(Generator *g, Node *node, Register target);
// For a CONDITIONAL node. `filler` generates each branch.
void gen_choice(Generator *g, Node *node, Register target, Filler *filler);

// arrays.c. A shape is a register for each length of an array. An open length, `[]`, is 0.

Register gen_shape(Generator *g, const Node *written_type);
Register gen_known_shape(Generator *g, const Type *type);
// Checks that the value of `node`, which is in `array`, has the shape.
void gen_shape_check(Generator *g, const Node *node, Register array, const Node *written_type,
                     Register shape);
// Evaluates the expression straight into the array, whose old elements it must not read.
void gen_fill(Generator *g, Node *node, Register array);
// Likewise, into a new array.
void gen_filled(Generator *g, Node *node, Register shape, Register target);
void gen_array_assignment(Generator *g, Node *node, Register array, const Symbol *root,
                          bool is_whole);

// calls.c

// Puts the arguments in the last registers in use, and returns the first of them.
Register gen_arguments(Generator *g, const Node *call, bool is_tail_call);
void gen_call(Generator *g, const Node *call, Register result);
// The variable that the expression names, if it owns its string or array. Otherwise NULL.
const Symbol *owner_named(const Generator *g, const Node *node);

// text.c

void gen_print(Generator *g, Node *node);
void gen_text(Generator *g, Node *node, Register target);
// Does `s = s + ...` in place. For any other assignment, it adds no code and returns false.
bool gen_append(Generator *g, const Symbol *variable, Node *value);
void gen_input(Generator *g, const Type *type, uint32_t offset, Register target);
void gen_read(Generator *g, const Node *node);
void gen_read_line(Generator *g, const Node *node);
