// The loop that runs instructions. Where the C compiler allows it, each instruction jumps straight
// to the code of the next (threaded dispatch); elsewhere there is a switch. This file is compiled
// once for each pair of integer and real widths, so one instruction serves all the languages.

// The processor predicts those jumps better if each instruction keeps its own, so gcc is asked not
// to merge them.
#if defined __GNUC__ && !defined __clang__
#pragma GCC optimize("no-crossjumping", "no-tree-tail-merge")
#endif

#include "codegen/machine/text.h"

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

// Fuel is counted only at jumps, since no run can be long without them.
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

// The operands of the instruction at `at`, as registers and as the language's numbers.
#define A (*slot_at(base, at.instruction->a))
#define B (*slot_at(base, at.instruction->b))
#define C (*slot_at(base, at.instruction->c))
#define INT(slot) ((rt_int)(slot).integer)
#define REAL(slot) ((rt_real)(slot).real)
#define TYPE (site_at(at)->type)
#define K_B (at.instruction->b)
#define K_C (at.instruction->c)
#define GLOBAL(operand) (*slot_at(machine->stack, operand))
#define ELEMENT(Item, slot, index)                                                                 \
    ((Item *)(slot).array.items)[rt_index(INT(index), (rt_int)(slot).array.length, at)]

// Copies 8 bytes at a time. Reading 16 bytes just after 8 of them were written stalls the
// processor.
static inline void copy_slot(Slot *target, const Slot *source) {
    target->words[0] = *(const volatile uint64_t *)&source->words[0];
    target->words[1] = source->words[1];
}

// Adds the step to the counter. False if the sum would not fit.
static inline bool advance(Slot *counter, const Slot *step) {
    rt_int next = 0;
    if (RT_SUM_OVERFLOWS(INT(*counter), INT(*step), &next)) {
        return false;
    }
    counter->integer = next;
    return true;
}

static Slot address_of_register(const Machine *machine, const Slot *slot) {
    return (Slot){.address = {.offset = (uint32_t)((const char *)slot - machine->stack)}};
}

static Slot address_of_element(Array array, rt_int index, TypeKind kind, rt_position at) {
    const size_t checked = (size_t)rt_index(index, (rt_int)array.length, at);
    return (Slot){.address = {array.items + checked * size_of_element(kind), .kind = kind}};
}

static void free_owned(char *base, const Owned *owned, int32_t count) {
    for (; count > 0; count--, owned = owned->previous) {
        free_value(*slot_at(base, owned->reg * REGISTER_SIZE), owned->type);
    }
}

// clang-format off
static Stop run(Machine *machine, uint64_t fuel) {
    rt_position at = {machine, machine->next};
    char *base = machine->base;
#ifdef HAS_HANDLERS
    static const void *const handlers[] = {
#define OPCODE(name, operands) &&CASE(name),
#include "codegen/bytecode/opcodes.def"
    };
    DISPATCH();
#else
dispatch:
    switch (at.instruction->op) {
#endif
    CASE(MOVE):           copy_slot(&A, &B); NEXT();
    CASE(CLEAR):          A = (Slot){.words = {0, 0}}; NEXT();
    CASE(INTEGER):        A.integer = at.instruction->integer; NEXT();
    CASE(REAL):           A.real = at.instruction->real; NEXT();
    CASE(GET_GLOBAL):     copy_slot(&A, &GLOBAL(K_B)); NEXT();
    CASE(SET_GLOBAL):     copy_slot(&GLOBAL(at.instruction->a), &B); NEXT();
    CASE(TEXT):
        A.string = rt_view(site_at(at)->node->string.bytes, site_at(at)->node->string.length);
        NEXT();
    CASE(ADDRESS):        A = address_of_register(machine, &B); NEXT();
    CASE(ADDRESS_GLOBAL): A = address_of_register(machine, &GLOBAL(K_B)); NEXT();
    CASE(ADDRESS_ELEMENT):
        A = address_of_element(B.array, INT(C), TYPE->kind, at);
        NEXT();
    CASE(LOAD):
        if (B.address.element) {
            A = get_element(B.address.element, 0, B.address.kind);
        } else {
            copy_slot(&A, slot_at(machine->stack + B.address.offset, 0));
        }
        NEXT();
    CASE(STORE):
        if (A.address.element) {
            set_element(A.address.element, A.address.kind, B);
        } else {
            copy_slot(slot_at(machine->stack + A.address.offset, 0), &B);
        }
        NEXT();

    CASE(ADD):            A.integer = rt_add(INT(B), INT(C), at); NEXT();
    CASE(SUBTRACT):       A.integer = rt_subtract(INT(B), INT(C), at); NEXT();
    CASE(MULTIPLY):       A.integer = rt_multiply(INT(B), INT(C), at); NEXT();
    CASE(DIVIDE):         A.integer = rt_divide(INT(B), INT(C), at); NEXT();
    CASE(REMAINDER):      A.integer = rt_remainder(INT(B), INT(C), at); NEXT();
    CASE(POWER):          A.integer = rt_power(INT(B), INT(C), at); NEXT();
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
    CASE(POWER_REALS):    A.real = rt_real_power(REAL(B), REAL(C), at); NEXT();
    CASE(NEGATE_REAL):    A.real = -B.real; NEXT();
    CASE(TO_REAL):        A.real = (rt_real)INT(B); NEXT();
    CASE(TO_INTEGER):     A.integer = rt_truncate(REAL(B), at); NEXT();
    CASE(TO_CHARACTER):   A.integer = (unsigned char)rt_int_to_char(INT(B), at); NEXT();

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
    CASE(LENGTH):       A.integer = B.array.length; NEXT();
    CASE(SHAPE):        get_shape(&A, B.array, TYPE); NEXT();
    CASE(NEW):          A.array = new_array_of(TYPE, &B, at); NEXT();
    CASE(COPY):         A = copy_of(B, TYPE, at); NEXT();
    CASE(COPY_INTO):    copy_checked(A.array, B.array, TYPE, at); NEXT();
    CASE(FREE):         free_owned(base, site_at(at)->owned, at.instruction->a); NEXT();

    CASE(CHECK_INDEX):  rt_index(INT(B), (rt_int)A.array.length, at); NEXT();
    CASE(CHECK_SIZE):   rt_size(INT(A), at); NEXT();
    CASE(CHECK_SHAPE):  check_shapes(&A, &B, (uint32_t)K_C, at); NEXT();
    CASE(CHECK_ROOM):   rt_check_room(K_B, (rt_int)A.array.length, at); NEXT();
    CASE(CHECK_STEP):   rt_step(INT(A), at); NEXT();
    CASE(CHECK_ASSIGNED):
        rt_check_assigned(A.integer, site_at(at)->node->reference.name->text, at);
        NEXT();
    CASE(CHECK_ARGUMENTS):
        rt_check_arguments(1 + (int)g_strv_length((GStrv)machine->host->arguments),
                           at.instruction->a, at);
        NEXT();

    CASE(APPEND):       A.string = rt_append(A.string, text_of(B, TYPE->kind, K_C, at), at); NEXT();
    CASE(COMPARE):      A.integer = rt_compare(B.string, C.string); NEXT();
    CASE(CHARACTERS):   A.integer = rt_count_characters(B.string); NEXT();
    CASE(PRINT):
        machine->next = at.instruction; // for an observer
        print_slot(&(Printing){&machine->output, K_B, INT64_MAX}, A, TYPE, at);
        NEXT();
    CASE(READ):         A = read_slot(TYPE->kind, at); NEXT();
    CASE(ARGUMENT):     A.string = rt_view_of(machine->host->arguments[K_B]); NEXT();
    CASE(PARSE):        A = parsed(B.string, TYPE->kind, at); NEXT();
    CASE(WORD_FIELD):   A.string = rt_word_field(&B.string, C.string, at); NEXT();
    CASE(TEXT_FIELD):   A.string = rt_text_field(&B.string, C.string); NEXT();
    CASE(SKIP_BLANKS):  rt_skip_blanks(&A.string); NEXT();
    CASE(MATCH):        rt_match(&A.string, B.string, at); NEXT();
    CASE(MATCH_END):    rt_match_end(&A.string, at); NEXT();
#ifndef HAS_HANDLERS
    }
#endif
pause:
    machine->next = at.instruction;
    return STOP_FUEL;
}
// clang-format on

#define ENGINE_NAME(integer_bits, real_bits)                                                       \
    G_PASTE(G_PASTE(engine_, integer_bits), G_PASTE(_, real_bits))

const Engine ENGINE_NAME(RT_INT_BITS, RT_REAL_BITS) = {run, get_element, write_clipped,
                                                       sizeof(rt_reader)};
