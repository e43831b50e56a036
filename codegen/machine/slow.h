// The engine's instructions that take long enough for a function call not to show.
#pragma once

#include "codegen/machine/text.h"

// The operands of the instruction at `at`, as registers and as the language's numbers.
#define A (*slot_at(base, at.instruction->a))
#define B (*slot_at(base, at.instruction->b))
#define C (*slot_at(base, at.instruction->c))
#define INT(slot) ((rt_int)(slot).integer)
#define REAL(slot) ((rt_real)(slot).real)

static Slot address_of_register(const Machine *machine, const Slot *slot) {
    return (Slot){.address = {.place = (uint32_t)((const char *)slot - machine->stack)}};
}

static Slot address_of_element(Array array, rt_int index, TypeKind kind, rt_position at) {
    const size_t checked = (size_t)rt_index(index, (rt_int)array.length, at);
    return (Slot){.address = {array.items + checked * size_of_element(kind), .kind = kind}};
}

static void free_holdings(char *base, const Holding *holding, int32_t count) {
    for (; count > 0; count--, holding = holding->previous) {
        free_value(*slot_at(base, holding->reg * REGISTER_SIZE), holding->type);
    }
}

RT_OUT_OF_LINE static void run_text_instruction(char *base, const Type *type, rt_position at) {
    const Instruction *instruction = at.instruction;
    switch (instruction->op) {
    case DO_APPEND:
        A.string = rt_append(A.string, text_of(B, type->kind, instruction->c, at), at);
        break;
    case DO_COMPARE:
        A.integer = rt_compare(B.string, C.string);
        break;
    case DO_CHARACTERS:
        A.integer = rt_count_characters(B.string);
        break;
    case DO_PRINT:
        at.machine->next = instruction; // for an observer
        print_slot(&(Printing){&at.machine->output, instruction->b, INT64_MAX}, A, type, at);
        break;
    case DO_READ:
        A = read_slot(type->kind, at);
        break;
    case DO_ARGUMENT:
        A.string = rt_view_of(at.machine->host->arguments[instruction->b]);
        break;
    case DO_PARSE:
        A = parsed(B.string, type->kind, at);
        break;
    case DO_WORD_FIELD:
        A.string = rt_word_field(&B.string, C.string, at);
        break;
    case DO_TEXT_FIELD:
        A.string = rt_text_field(&B.string, C.string);
        break;
    case DO_SKIP_BLANKS:
        rt_skip_blanks(&A.string);
        break;
    case DO_MATCH:
        rt_match(&A.string, B.string, at);
        break;
    default:
        g_assert(instruction->op == DO_MATCH_END);
        rt_match_end(&A.string, at);
    }
}

RT_OUT_OF_LINE static void run_slow_instruction(char *base, rt_position at) {
    const Instruction *instruction = at.instruction;
    const Site *site = site_at(at);
    switch (instruction->op) {
    case DO_POWER:
        A.integer = rt_power(INT(B), INT(C), at);
        break;
    case DO_POWER_REALS:
        A.real = rt_real_power(REAL(B), REAL(C), at);
        break;
    case DO_TO_CHARACTER:
        A.integer = (unsigned char)rt_int_to_char(INT(B), at);
        break;
    case DO_ADDRESS:
        A = address_of_register(at.machine, &B);
        break;
    case DO_ADDRESS_GLOBAL:
        A = address_of_register(at.machine, slot_at(at.machine->stack, instruction->b));
        break;
    case DO_ADDRESS_ELEMENT:
        A = address_of_element(B.array, INT(C), site->type->kind, at);
        break;
    case DO_SHAPE:
        get_shape(&A, B.array, site->type);
        break;
    case DO_NEW:
        A.array = new_array_of(site->type, &B, at);
        break;
    case DO_COPY:
        A = copy_of(B, site->type, at);
        break;
    case DO_COPY_INTO:
        copy_checked(A.array, B.array, site->type, at);
        break;
    case DO_FREE:
        free_holdings(base, site->holding, instruction->a);
        break;
    case DO_CHECK_SIZE:
        rt_size(INT(A), at);
        break;
    case DO_CHECK_SHAPE:
        check_shapes(&A, &B, (uint32_t)instruction->c, at);
        break;
    case DO_CHECK_ROOM:
        rt_check_room(instruction->b, (rt_int)A.array.length, at);
        break;
    case DO_CHECK_STEP:
        rt_step(INT(A), at);
        break;
    case DO_CHECK_ASSIGNED:
        rt_check_assigned(A.integer, site->node->reference.name->text, at);
        break;
    case DO_CHECK_ARGUMENTS:
        rt_check_arguments(1 + (int)g_strv_length((GStrv)at.machine->host->arguments),
                           instruction->a, at);
        break;
    default:
        run_text_instruction(base, site->type, at);
    }
}
