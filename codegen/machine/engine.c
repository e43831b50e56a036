// The loop that runs instructions. It has a handler for each instruction and each superinstruction,
// made from the macros in instructions.h. Where the C compiler allows it, each handler jumps
// straight to the next (threaded dispatch); elsewhere there is a switch. This file is compiled once
// for each pair of integer and real widths, so one instruction serves all the languages.

// The processor predicts those jumps better if each handler keeps its own, so gcc is asked not to
// merge them.
#if defined __GNUC__ && !defined __clang__
#pragma GCC optimize("no-crossjumping", "no-tree-tail-merge")
#endif

#include "codegen/bytecode/superinstructions.h"
#include "codegen/machine/instructions.h"

#if defined __GNUC__ && !defined __wasm__
#pragma GCC diagnostic ignored "-Wpedantic"
#define CASE(name) handle_##name
#define DISPATCH() goto *handlers[at.instruction->handler] // NOLINT(bugprone-macro-parentheses)
#define IS_THREADED
#else
#define CASE(name) case HANDLE_##name
#define DISPATCH() goto dispatch
#endif

// A JUMP or a CALL has already moved `at` on, and NOTHING takes up no room.
#define FALLS_THROUGH(op) ((op) != DO_JUMP && (op) != DO_CALL && (op) != DO_NOTHING)

// clang-format off
#define RUN(name) RUN_##name; at.instruction += FALLS_THROUGH(DO_##name)
#define RUN_NOTHING

// NOLINTNEXTLINE(readability-function-size)
static Stop run(Machine *machine, uint64_t fuel) {
    rt_position at = {machine, machine->next};
    char *base = machine->base;
#ifdef IS_THREADED
    static const void *const handlers[] = {
#define OPCODE(name, operands) &&CASE(name),
#include "codegen/bytecode/opcodes.def"
#define SUPERINSTRUCTION(a, b, c) &&CASE(a##_##b##_##c),
#include "codegen/bytecode/superinstructions.def"
    };
    DISPATCH();
#else
dispatch:
    switch ((Handler)at.instruction->handler)
#endif
    {
#define OPCODE(name, operands) CASE(name): RUN(name); DISPATCH();
#include "codegen/bytecode/opcodes.def"
#define SUPERINSTRUCTION(a, b, c) CASE(a##_##b##_##c): RUN(a); RUN(b); RUN(c); DISPATCH();
#include "codegen/bytecode/superinstructions.def"
    }
pause:
    machine->next = at.instruction;
    return STOP_FUEL;
}
// clang-format on

#define ENGINE_NAME(integer_bits, real_bits)                                                       \
    G_PASTE(G_PASTE(engine_, integer_bits), G_PASTE(_, real_bits))

const Engine ENGINE_NAME(RT_INT_BITS, RT_REAL_BITS) = {run, get_element, write_clipped,
                                                       sizeof(rt_reader)};
