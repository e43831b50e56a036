// The loop that runs instructions. It is compiled once for each pair of widths that a language
// has, like the runtime in the emitted C, so one instruction serves all the languages.

// With a jump of its own at the end of each instruction, the processor guesses the next far better.
// So gcc is asked not to merge those jumps into one.
#if defined __GNUC__ && !defined __clang__
#pragma GCC optimize("no-crossjumping", "no-tree-tail-merge")
#endif

#include "codegen/machine/slow.h"

#if defined __GNUC__ && !defined __wasm__
#pragma GCC diagnostic ignored "-Wpedantic"
#define CASE(name) do_##name
#define DISPATCH() goto *handlers[at.instruction->op] // NOLINT(bugprone-macro-parentheses)
#define HAS_HANDLERS
#else
#define CASE(name) case DO_##name
#define DISPATCH() goto dispatch
#endif

#define NEXT()                                                                                     \
    at.instruction++;                                                                              \
    DISPATCH()

// Any run that goes on for long keeps jumping, so that is where fuel is counted.
#define JUMP_BY(distance)                                                                          \
    at.instruction += (distance);                                                                  \
    if (G_UNLIKELY(--fuel == 0)) {                                                                 \
        goto pause;                                                                                \
    }                                                                                              \
    DISPATCH()

#define JUMP_IF(condition)                                                                         \
    if (condition) {                                                                               \
        JUMP_BY(at.instruction->c);                                                                \
    }                                                                                              \
    NEXT()

#define K_B (at.instruction->b)
#define K_C (at.instruction->c)
#define GLOBAL(operand) (*slot_at(machine->stack, operand))
#define ELEMENT(Item, slot, index)                                                                 \
    ((Item *)(slot).array.items)[rt_index(INT(index), (rt_int)(slot).array.length, at)]

// A word at a time: a number is written as one word, and a wider read of it would have to wait.
static inline void copy_slot(Slot *target, const Slot *source) {
    target->words[0] = *(const volatile uint64_t *)&source->words[0];
    target->words[1] = source->words[1];
}

// False if the counter would not fit. `limit` is followed by the step.
static inline bool advance(Slot *counter, const Slot *step) {
    rt_int next = 0;
    if (RT_SUM_OVERFLOWS(INT(*counter), INT(*step), &next)) {
        return false;
    }
    counter->integer = next;
    return true;
}

static Stop run(Machine *machine, uint64_t fuel) {
    rt_position at = {machine, machine->next};
    char *base = machine->base;
#ifdef HAS_HANDLERS
    static const void *const handlers[] = {
#define OPCODE(name, operands) &&CASE(name),
#define SLOW_OPCODE(name, operands) &&slow,
#include "codegen/bytecode/opcodes.def"
    };
    DISPATCH();
#else
dispatch:
    switch (at.instruction->op) {
    default:
        goto slow;
#endif
    // clang-format off
    CASE(MOVE):           copy_slot(&A, &B); NEXT();
    CASE(CLEAR):          A = (Slot){.words = {0, 0}}; NEXT();
    CASE(INTEGER):        A.integer = at.instruction->integer; NEXT();
    CASE(REAL):           A.real = at.instruction->real; NEXT();
    CASE(GET_GLOBAL):     copy_slot(&A, &GLOBAL(K_B)); NEXT();
    CASE(SET_GLOBAL):     copy_slot(&GLOBAL(at.instruction->a), &B); NEXT();
    CASE(TEXT):
        A.string = rt_view(site_at(at)->node->string.bytes, site_at(at)->node->string.length);
        NEXT();
    CASE(LOAD):
        if (B.address.element) {
            A = get_element(B.address.element, 0, B.address.kind);
        } else {
            copy_slot(&A, slot_at(machine->stack + B.address.place, 0));
        }
        NEXT();
    CASE(STORE):
        if (A.address.element) {
            set_element(A.address.element, A.address.kind, B);
        } else {
            copy_slot(slot_at(machine->stack + A.address.place, 0), &B);
        }
        NEXT();

    CASE(ADD):            A.integer = rt_add(INT(B), INT(C), at); NEXT();
    CASE(SUBTRACT):       A.integer = rt_subtract(INT(B), INT(C), at); NEXT();
    CASE(MULTIPLY):       A.integer = rt_multiply(INT(B), INT(C), at); NEXT();
    CASE(DIVIDE):         A.integer = rt_divide(INT(B), INT(C), at); NEXT();
    CASE(REMAINDER):      A.integer = rt_remainder(INT(B), INT(C), at); NEXT();
    CASE(ADD_K):          A.integer = rt_add(INT(B), K_C, at); NEXT();
    CASE(SUBTRACT_K):     A.integer = rt_subtract(INT(B), K_C, at); NEXT();
    CASE(MULTIPLY_K):     A.integer = rt_multiply(INT(B), K_C, at); NEXT();
    CASE(DIVIDE_K):       A.integer = INT(B) / K_C; NEXT();
    CASE(REMAINDER_K):    A.integer = INT(B) % K_C; NEXT();
    CASE(NEGATE):         A.integer = rt_negate(INT(B), at); NEXT();
    CASE(ADD_REALS):      A.real = rt_add_reals(REAL(B), REAL(C)); NEXT();
    CASE(SUBTRACT_REALS): A.real = rt_subtract_reals(REAL(B), REAL(C)); NEXT();
    CASE(MULTIPLY_REALS): A.real = rt_multiply_reals(REAL(B), REAL(C)); NEXT();
    CASE(DIVIDE_REALS):   A.real = rt_divide_reals(REAL(B), REAL(C), at); NEXT();
    CASE(NEGATE_REAL):    A.real = -B.real; NEXT();
    CASE(TO_REAL):        A.real = (rt_real)INT(B); NEXT();
    CASE(TO_INTEGER):     A.integer = rt_truncate(REAL(B), at); NEXT();

    CASE(JUMP):             JUMP_BY(K_C);
    CASE(IF_EQUAL):         JUMP_IF(A.integer == B.integer);
    CASE(IF_NOT_EQUAL):     JUMP_IF(A.integer != B.integer);
    CASE(IF_LESS):          JUMP_IF(A.integer < B.integer);
    CASE(IF_AT_MOST):       JUMP_IF(A.integer <= B.integer);
    CASE(IF_EQUAL_K):       JUMP_IF(A.integer == K_B);
    CASE(IF_NOT_EQUAL_K):   JUMP_IF(A.integer != K_B);
    CASE(IF_LESS_K):        JUMP_IF(A.integer < K_B);
    CASE(IF_AT_MOST_K):     JUMP_IF(A.integer <= K_B);
    CASE(IF_GREATER_K):     JUMP_IF(A.integer > K_B);
    CASE(IF_AT_LEAST_K):    JUMP_IF(A.integer >= K_B);
    CASE(IF_EQUAL_REALS):   JUMP_IF(A.real == B.real);
    CASE(IF_LESS_REALS):    JUMP_IF(A.real < B.real);
    CASE(IF_AT_MOST_REALS): JUMP_IF(A.real <= B.real);
    CASE(ADVANCE):          JUMP_IF(!advance(&A, &B));
    CASE(COUNT_TO):
        JUMP_IF(advance(&A, &B + 1) &&
                ((&B)[1].integer > 0 ? A.integer <= B.integer : A.integer >= B.integer));
    CASE(COUNT_UNTIL):
        JUMP_IF(advance(&A, &B + 1) &&
                ((&B)[1].integer > 0 ? A.integer < B.integer : A.integer > B.integer));

    CASE(FRAME): NEXT();
    CASE(CALL): {
        const size_t needed = (size_t)(base - machine->stack) + (size_t)K_B +
                              (size_t)at.instruction[K_C].a * REGISTER_SIZE;
        if (G_UNLIKELY(needed > machine->stack_size)) {
            machine->next = at.instruction;
            grow_stack(machine, needed);
            base = machine->base;
        }
        machine->base = base += K_B;
        slot_at(base, -REGISTER_SIZE)->call = at.instruction;
        JUMP_BY(K_C + 1);
    }
    CASE(RETURN): {
        const Slot *result = &A;
        at.instruction = slot_at(base, -REGISTER_SIZE)->call;
        machine->base = base -= K_B;
        copy_slot(&A, result);
        NEXT();
    }
    CASE(END):
        machine->next = at.instruction;
        machine->status = (int)A.integer;
        machine->has_ended = true;
        return STOP_END;
    CASE(STEP):
        machine->next = at.instruction;
        return STOP_GOAL;

    CASE(GET):          A = ELEMENT(Slot, B, C); NEXT();
    CASE(GET_INTEGER):  A.integer = ELEMENT(rt_int, B, C); NEXT();
    CASE(GET_REAL):     A.real = ELEMENT(rt_real, B, C); NEXT();
    CASE(GET_BYTE):     A.integer = ELEMENT(uint8_t, B, C); NEXT();
    CASE(SET):          ELEMENT(Slot, A, B) = C; NEXT();
    CASE(SET_INTEGER):  ELEMENT(rt_int, A, B) = INT(C); NEXT();
    CASE(SET_REAL):     ELEMENT(rt_real, A, B) = REAL(C); NEXT();
    CASE(SET_BYTE):     ELEMENT(uint8_t, A, B) = (uint8_t)C.integer; NEXT();
    CASE(CHECK_INDEX):  rt_index(INT(B), (rt_int)A.array.length, at); NEXT();
    CASE(LENGTH):       A.integer = B.array.length; NEXT();
    // clang-format on
#ifndef HAS_HANDLERS
}
#endif
slow : run_slow_instruction(base, at);
NEXT();
pause : machine->next = at.instruction;
return STOP_FUEL;
}

#define ENGINE_NAME(integer_bits, real_bits)                                                       \
    G_PASTE(G_PASTE(engine_, integer_bits), G_PASTE(_, real_bits))

const Engine ENGINE_NAME(RT_INT_BITS, RT_REAL_BITS) = {run, get_element, write_clipped,
                                                       sizeof(rt_reader)};
