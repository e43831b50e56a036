// Bytecode under construction: instructions, labels and registers. It walks no tree.
#pragma once

#include "codegen/bytecode/bytecode.h"

// Where jumps go. A zeroed one is yet to be placed.
typedef struct {
    int32_t target;
    int32_t waiting; // the latest jump to it, which holds the one before
} Label;

// What is in use at a point of the code.
typedef struct {
    Register top; // the first that is free
    const Holding *holding;
    uint32_t variable_count;
} InUse;

typedef struct {
    Bytecode *code;
    Span statement; // that is being translated
    InUse in_use;
    GArray *variables; // uint32_t: the lifetimes that have not ended
    Register frame_size;
    bool is_unreachable; // so that what is added is dropped
} Assembler;

void put(Assembler *out, Opcode op, int32_t a, int32_t b, int32_t c);
void put_at(Assembler *out, Site site, Opcode op, int32_t a, int32_t b, int32_t c);
void put_integer(Assembler *out, Register target, int64_t value);
void put_real(Assembler *out, Register target, double value);
void put_move(Assembler *out, Register target, Register source);
// Only in traced code.
void put_event(Assembler *out, EventKind kind, Site site, Register a, Register b);
// Likewise, for a statement or its like. The instructions that follow belong to it.
void put_step(Assembler *out, EventKind kind, Span statement);

void put_jump(Assembler *out, Opcode op, int32_t a, int32_t b, Label *label);
void put_goto(Assembler *out, Label *label);
void place_label(Assembler *out, Label *label);
// One that only later jumps go to.
Label loop_label(Assembler *out);

// They are consecutive, and this is the first.
Register new_registers(Assembler *out, uint32_t count);
// Makes the register answer for its memory, if the type has any.
void hold(Assembler *out, Register reg, const Type *type);
// The variable's declaration began at that instruction, and is complete.
void begin_lifetime(Assembler *out, const Symbol *symbol, uint32_t declaration);

// Ends all that has come into use since `mark`, an earlier `in_use`.
void give_back(Assembler *out, InUse mark);
// Frees what the routine owns, but for `kept` and those before it. With NULL, it frees all.
void put_free(Assembler *out, const Holding *kept);
