// The machine's handlers. Each is the code for one instruction, or for a common sequence of them.
#pragma once

#include "codegen/bytecode/bytecode.h"

typedef enum {
#define OPCODE(name, operands) HANDLE_##name,
#include "codegen/bytecode/opcodes.def"
#define SUPERINSTRUCTION(first, second, third) HANDLE_##first##_##second##_##third,
#include "codegen/bytecode/superinstructions.def"
} Handler;

void choose_handlers(Bytecode *code);
