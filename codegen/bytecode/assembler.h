// Bytecode under construction: instructions, labels and registers. It walks no tree.
#pragma once

#include "codegen/bytecode/bytecode.h"

// The target of jumps. A zeroed one has not been placed yet. Until it is, its jumps form a list
// through their `c` operands, which place_label then fills in (backpatching).
typedef struct {
    int32_t target;
    int32_t waiting; // the latest jump in that list
} Label;

// What is in use at a point of the code.
typedef struct {
    Register top; // the first free register
    const Owned *owned;
    uint32_t variable_count;
} InUse;

typedef struct {
    Bytecode *code;
    Span statement; // that is being translated
    InUse in_use;
    GArray *variables; // uint32_t: the lifetimes that have not ended
    Register frame_size;
    bool is_unreachable; // after a jump, new instructions are dropped until a label
} Assembler;

void put(Assembler *out, Opcode op, int32_t a, int32_t b, int32_t c);
void put_at(Assembler *out, Site site, Opcode op, int32_t a, int32_t b, int32_t c);
void put_integer(Assembler *out, Register target, int64_t value);
void put_real(Assembler *out, Register target, double value);
void put_move(Assembler *out, Register target, Register source);
// Adds a STEP, if the code is traced.
void put_event(Assembler *out, EventKind kind, Site site, Register a, Register b);
// The same, at the start of a statement or a pass. The instructions that follow belong to it.
void put_step(Assembler *out, EventKind kind, Span statement);

void put_jump(Assembler *out, Opcode op, int32_t a, int32_t b, Label *label);
void put_goto(Assembler *out, Label *label);
void place_label(Assembler *out, Label *label);
// A label at this point, for later jumps to come back to.
Label loop_label(Assembler *out);

// Reserves consecutive registers, and returns the first.
Register new_registers(Assembler *out, uint32_t count);
// Makes the register the owner of its value, if that is a string or an array.
void mark_owned(Assembler *out, Register reg, const Type *type);
// Call it once the declaration is complete. `declaration` is the instruction where that began.
void begin_lifetime(Assembler *out, const Symbol *symbol, uint32_t declaration);

// The site has the type of the array.
void put_new(Assembler *out, Site site, Register target, Register shape);
void put_copy_into(Assembler *out, Site site, Register target, Register source);

// Gives up the registers and variables that are newer than `mark`, and frees what they own.
void end_scope(Assembler *out, InUse mark);
// Frees what the routine owns, but for `kept` and those before it. With NULL, it frees all.
void put_free(Assembler *out, const Owned *kept);
