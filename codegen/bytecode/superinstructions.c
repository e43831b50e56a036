// Gives each instruction its handler: the longest superinstruction that starts there, or else its
// own opcode. The instructions stay as they are, so a jump may land in the middle of a sequence,
// and a runtime error finds its own site.
#include "codegen/bytecode/superinstructions.h"

#define KEY(first, second, third) ((uint32_t)(first) << 16 | (uint32_t)(second) << 8 | (third))

static Handler handler_for(Opcode first, Opcode second, Opcode third) {
    switch (KEY(first, second, third)) {
#define SUPERINSTRUCTION(a, b, c)                                                                  \
    case KEY(DO_##a, DO_##b, DO_##c):                                                              \
        return HANDLE_##a##_##b##_##c;
#include "codegen/bytecode/superinstructions.def"
    default:
        return third == DO_NOTHING ? (Handler)first : handler_for(first, second, DO_NOTHING);
    }
}

// The instruction that runs next, unless a test jumps. The last one gives itself.
static const Instruction *successor(const Instruction *instruction, const Instruction *last) {
    if (instruction->op == DO_JUMP || instruction->op == DO_CALL) {
        return instruction->target + (instruction->op == DO_CALL); // past the FRAME
    }
    return MIN(instruction + 1, last);
}

void choose_handlers(Bytecode *code) {
    const Instruction *last = instruction_at(code, code->instructions->len - 1);
    for (Instruction *first = instruction_at(code, 0); first <= last; first++) {
        const Instruction *second = successor(first, last);
        first->handler = (uint16_t)handler_for(first->op, second->op, successor(second, last)->op);
    }
}
