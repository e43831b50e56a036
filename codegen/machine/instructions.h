// What each instruction does. These are macros so that engine.c can join them into
// superinstructions. They use its variables: `at`, `base`, `machine` and `fuel`.
#pragma once

#include "codegen/machine/text.h"

// The operands of the instruction at `at`, as registers and as the language's numbers.
#define A (*slot_at(base, at.instruction->a))
#define B (*slot_at(base, at.instruction->b))
#define C (*slot_at(base, at.instruction->c))
#define INT(slot) ((rt_int)(slot).integer)
#define REAL(slot) ((rt_real)(slot).real)
#define TYPE (site_at(at)->type)
#define NODE (site_at(at)->node)
#define K_A (at.instruction->a)
#define K_B (at.instruction->b)
#define K_C (at.instruction->c)
#define GLOBAL(operand) (*slot_at(machine->stack, operand))
#define ELEMENT(Item, slot, index)                                                                 \
    ((Item *)(slot).array.items)[rt_index(INT(index), (rt_int)(slot).array.length, at)]

// Copies 8 bytes at a time. Reading 16 bytes just after 8 of them were written stalls the
// processor.
static inline void copy_slot(Slot *target, const Slot *source) {
    *(volatile uint64_t *)&target->words[0] = source->words[0];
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

static inline void load(Slot *target, const Slot *pointer, const Machine *machine) {
    if (pointer->address.element) {
        *target = get_element(pointer->address.element, 0, pointer->address.kind);
    } else {
        copy_slot(target, slot_at(machine->stack + pointer->address.offset, 0));
    }
}

static inline void store(const Slot *pointer, const Slot *source, const Machine *machine) {
    if (pointer->address.element) {
        set_element(pointer->address.element, pointer->address.kind, *source);
    } else {
        copy_slot(slot_at(machine->stack + pointer->address.offset, 0), source);
    }
}

// Makes the frame of the CALL at `at`, and returns its base.
static inline char *enter(char *base, rt_position at) {
    Machine *machine = at.machine;
    if (G_UNLIKELY(base + K_B > machine->last_base)) {
        machine->next = at.instruction;
        grow_stack(machine);
        base = machine->base;
    }
    machine->base = base += K_B;
    slot_at(base, -REGISTER_SIZE)->call = at.instruction;
    return base;
}

// Goes back to the CALL that made the frame, and returns the caller's base.
static inline char *leave(char *base, const Slot *result, rt_position *at) {
    at->instruction = slot_at(base, -REGISTER_SIZE)->call;
    at->machine->base = base -= at->instruction->b;
    copy_slot(slot_at(base, at->instruction->a), result);
    return base;
}

static Stop end(int64_t status, rt_position at) {
    at.machine->next = at.instruction;
    at.machine->status = (int)status;
    at.machine->has_ended = true;
    return STOP_END;
}

static void print(Slot value, int decimals, rt_position at) {
    at.machine->next = at.instruction; // for an observer
    print_slot(&(Printing){&at.machine->output, decimals, INT64_MAX}, value, TYPE, at);
}

static int argument_count(const Machine *machine) {
    return (int)g_strv_length((GStrv)machine->host->arguments);
}

static void free_owned(char *base, int32_t count, rt_position at) {
    for (const Owned *owned = site_at(at)->owned; count > 0; count--, owned = owned->previous) {
        free_value(*slot_at(base, owned->reg * REGISTER_SIZE), owned->type, &at.machine->heap);
    }
}

// Fuel is counted only at jumps, since no run can be long without them.
#define GO_TO(target)                                                                              \
    at.instruction = (target);                                                                     \
    if (G_UNLIKELY(--fuel == 0)) {                                                                 \
        goto pause;                                                                                \
    }

#define JUMP_IF(condition)                                                                         \
    if (G_LIKELY(condition)) {                                                                     \
        GO_TO(at.instruction->target);                                                             \
        DISPATCH();                                                                                \
    }

// Ends a pass of a counted loop. Which test it makes depends on the sign of the step.
#define COUNT(test_up, test_down)                                                                  \
    if (G_LIKELY(INT((&B)[1]) > 0)) {                                                              \
        JUMP_IF(advance(&A, &B + 1) && (test_up))                                                  \
    } else {                                                                                       \
        JUMP_IF(advance(&A, &B + 1) && (test_down))                                                \
    }

// NOLINTBEGIN(bugprone-macro-parentheses): these are statements
// clang-format off
#define RUN_MOVE             copy_slot(&A, &B)
#define RUN_CLEAR            A = (Slot){.words = {0, 0}}
#define RUN_INTEGER          A.integer = at.instruction->integer
#define RUN_REAL             A.real = at.instruction->real
#define RUN_GET_GLOBAL       copy_slot(&A, &GLOBAL(K_B))
#define RUN_SET_GLOBAL       copy_slot(&GLOBAL(K_A), &B)
#define RUN_TEXT             A.string = rt_view(NODE->string.bytes, NODE->string.length)
#define RUN_ADDRESS          A = address_of_register(machine, &B)
#define RUN_ADDRESS_GLOBAL   A = address_of_register(machine, &GLOBAL(K_B))
#define RUN_ADDRESS_ELEMENT  A = address_of_element(B.array, INT(C), TYPE->kind, at)
#define RUN_LOAD             load(&A, &B, machine)
#define RUN_STORE            store(&A, &B, machine)

#define RUN_ADD              A.integer = rt_add(INT(B), INT(C), at)
#define RUN_SUBTRACT         A.integer = rt_subtract(INT(B), INT(C), at)
#define RUN_MULTIPLY         A.integer = rt_multiply(INT(B), INT(C), at)
#define RUN_DIVIDE           A.integer = rt_divide(INT(B), INT(C), at)
#define RUN_REMAINDER        A.integer = rt_remainder(INT(B), INT(C), at)
#define RUN_POWER            A.integer = rt_power(INT(B), INT(C), at)
#define RUN_ADD_K            A.integer = rt_add(INT(B), K_C, at)
#define RUN_SUBTRACT_K       A.integer = rt_subtract(INT(B), K_C, at)
#define RUN_MULTIPLY_K       A.integer = rt_multiply(INT(B), K_C, at)
#define RUN_DIVIDE_K         A.integer = INT(B) / K_C
#define RUN_REMAINDER_K      A.integer = INT(B) % K_C
#define RUN_HALF             A.integer = INT(B) / 2
#define RUN_PARITY           A.integer = INT(B) % 2
#define RUN_NEGATE           A.integer = rt_negate(INT(B), at)
#define RUN_ADD_REALS        A.real = rt_add_reals(REAL(B), REAL(C))
#define RUN_SUBTRACT_REALS   A.real = rt_subtract_reals(REAL(B), REAL(C))
#define RUN_MULTIPLY_REALS   A.real = rt_multiply_reals(REAL(B), REAL(C))
#define RUN_DIVIDE_REALS     A.real = rt_divide_reals(REAL(B), REAL(C), at)
#define RUN_POWER_REALS      A.real = rt_real_power(REAL(B), REAL(C), at)
#define RUN_NEGATE_REAL      A.real = -B.real
#define RUN_TO_REAL          A.real = (rt_real)INT(B)
#define RUN_TO_INTEGER       A.integer = rt_truncate(REAL(B), at)
#define RUN_TO_CHARACTER     A.integer = (unsigned char)rt_int_to_char(INT(B), at)

#define RUN_JUMP             GO_TO(at.instruction->target)
#define RUN_IF_EQUAL         JUMP_IF(A.integer == B.integer)
#define RUN_IF_NOT_EQUAL     JUMP_IF(A.integer != B.integer)
#define RUN_IF_LESS          JUMP_IF(A.integer < B.integer)
#define RUN_IF_AT_MOST       JUMP_IF(A.integer <= B.integer)
#define RUN_IF_EQUAL_K       JUMP_IF(A.integer == K_B)
#define RUN_IF_NOT_EQUAL_K   JUMP_IF(A.integer != K_B)
#define RUN_IF_LESS_K        JUMP_IF(A.integer < K_B)
#define RUN_IF_AT_MOST_K     JUMP_IF(A.integer <= K_B)
#define RUN_IF_GREATER_K     JUMP_IF(A.integer > K_B)
#define RUN_IF_AT_LEAST_K    JUMP_IF(A.integer >= K_B)
#define RUN_IF_EQUAL_REALS   JUMP_IF(A.real == B.real)
#define RUN_IF_LESS_REALS    JUMP_IF(A.real < B.real)
#define RUN_IF_AT_MOST_REALS JUMP_IF(A.real <= B.real)
#define RUN_UNLESS_EQUAL     JUMP_IF(!(A.real == B.real))
#define RUN_UNLESS_LESS      JUMP_IF(!(A.real < B.real))
#define RUN_UNLESS_AT_MOST   JUMP_IF(!(A.real <= B.real))
#define RUN_NEXT_INDEX       JUMP_IF(++A.integer < B.array.length)
#define RUN_ADVANCE          JUMP_IF(!advance(&A, &B))
#define RUN_COUNT_TO         COUNT(A.integer <= B.integer, A.integer >= B.integer)
#define RUN_COUNT_UNTIL      COUNT(A.integer < B.integer, A.integer > B.integer)
#define RUN_FRAME            (void)0
#define RUN_CALL             base = enter(base, at); GO_TO(at.instruction->target + 1)
#define RUN_RETURN           base = leave(base, &A, &at)
#define RUN_END              return end(A.integer, at)
#define RUN_STEP             machine->next = at.instruction; return STOP_GOAL

#define RUN_GET              copy_slot(&A, &ELEMENT(Slot, B, C))
#define RUN_GET_INTEGER      A.integer = ELEMENT(rt_int, B, C)
#define RUN_GET_REAL         A.real = ELEMENT(rt_real, B, C)
#define RUN_GET_BYTE         A.integer = ELEMENT(uint8_t, B, C)
#define RUN_SET              ELEMENT(Slot, A, B) = C
#define RUN_SET_INTEGER      ELEMENT(rt_int, A, B) = INT(C)
#define RUN_SET_REAL         ELEMENT(rt_real, A, B) = REAL(C)
#define RUN_SET_BYTE         ELEMENT(uint8_t, A, B) = (uint8_t)C.integer
#define RUN_LENGTH           A.integer = B.array.length
#define RUN_SHAPE            get_shape(&A, B.array, TYPE)
#define RUN_NEW              A.array = new_array_of(TYPE, &B, at)
#define RUN_COPY             A = copy_of(B, TYPE, at)
#define RUN_COPY_INTO        copy_checked(A.array, B.array, TYPE, at)
#define RUN_FREE             free_owned(base, K_A, at)

#define RUN_NEW_PLAIN        A.array = new_plain(B.integer, (size_t)K_C, at)
#define RUN_COPY_PLAIN       copy_plain(A.array, B.array, (size_t)K_C, at)
#define RUN_FREE_PLAIN       free_plain(A.array, (size_t)K_B, &machine->heap)

#define RUN_CHECK_INDEX      rt_index(INT(B), (rt_int)A.array.length, at)
#define RUN_CHECK_SIZE       rt_size(INT(A), at)
#define RUN_CHECK_SHAPE      check_shapes(&A, &B, (uint32_t)K_C, at)
#define RUN_CHECK_ROOM       rt_check_room(K_B, (rt_int)A.array.length, at)
#define RUN_CHECK_STEP       rt_step(INT(A), at)
#define RUN_CHECK_ASSIGNED   rt_check_assigned(A.integer, NODE->reference.name->text, at)
#define RUN_CHECK_ARGUMENTS  rt_check_arguments(1 + argument_count(machine), K_A, at)

#define RUN_APPEND           A.string = rt_append(A.string, text_of(B, TYPE->kind, K_C, at), at)
#define RUN_COMPARE          A.integer = rt_compare(B.string, C.string)
#define RUN_CHARACTERS       A.integer = rt_count_characters(B.string)
#define RUN_PRINT            print(A, K_B, at)
#define RUN_READ             A = read_slot(TYPE->kind, at)
#define RUN_ARGUMENT         A.string = rt_view_of(machine->host->arguments[K_B])
#define RUN_PARSE            A = parsed(B.string, TYPE->kind, at)
#define RUN_WORD_FIELD       A.string = rt_word_field(&B.string, C.string, at)
#define RUN_TEXT_FIELD       A.string = rt_text_field(&B.string, C.string)
#define RUN_SKIP_BLANKS      rt_skip_blanks(&A.string)
#define RUN_MATCH            rt_match(&A.string, B.string, at)
#define RUN_MATCH_END        rt_match_end(&A.string, at)
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)
