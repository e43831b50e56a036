#include "codegen/bytecode/assembler.h"

#include "codegen/knowledge/effects.h"

const char *operands_of(Opcode op) {
    static const char letters[][4] = {
#define OPCODE(name, operands) operands,
#include "codegen/bytecode/opcodes.def"
    };
    return letters[op];
}

static int32_t here(const Assembler *out) {
    return (int32_t)out->code->instructions->len;
}

static void append(Assembler *out, Instruction instruction, Site site) {
    if (!out->is_unreachable) {
        site.statement = out->statement;
        g_array_append_val(out->code->instructions, instruction);
        g_array_append_val(out->code->sites, site);
    }
    out->is_unreachable |= instruction.op == DO_JUMP || instruction.op == DO_RETURN;
}

static int32_t encode(char letter, int32_t operand) {
    return letter == 'r' || letter == 'g' ? operand * REGISTER_SIZE : operand;
}

void put_at(Assembler *out, Site site, Opcode op, int32_t a, int32_t b, int32_t c) {
    const char *letters = operands_of(op);
    const Instruction instruction = {(uint16_t)op, .a = encode(letters[0], a),
                                     .b = encode(letters[1], b), .c = encode(letters[2], c)};
    append(out, instruction, site);
}

void put(Assembler *out, Opcode op, int32_t a, int32_t b, int32_t c) {
    put_at(out, (Site){0}, op, a, b, c);
}

void put_integer(Assembler *out, Register target, int64_t value) {
    append(out, (Instruction){DO_INTEGER, .a = encode('r', target), .integer = value}, (Site){0});
}

void put_real(Assembler *out, Register target, double value) {
    append(out, (Instruction){DO_REAL, .a = encode('r', target), .real = value}, (Site){0});
}

void put_move(Assembler *out, Register target, Register source) {
    if (target != source) {
        put(out, DO_MOVE, target, source, 0);
    }
}

void put_event(Assembler *out, EventKind kind, Site site, Register a, Register b) {
    if (out->code->is_traced) {
        put_at(out, site, DO_STEP, a, b, (int32_t)kind);
    }
}

void put_step(Assembler *out, EventKind kind, Span statement) {
    out->statement = statement;
    put_event(out, kind, (Site){0}, NO_REGISTER, NO_REGISTER);
}

void put_jump(Assembler *out, Opcode op, int32_t a, int32_t b, Label *label) {
    const int32_t distance = label->target ? label->target - here(out) : label->waiting;
    if (!label->target && !out->is_unreachable) {
        label->waiting = here(out);
    }
    put(out, op, a, b, distance);
}

void put_goto(Assembler *out, Label *label) {
    put_jump(out, DO_JUMP, 0, 0, label);
}

void place_label(Assembler *out, Label *label) {
    label->target = here(out);
    while (label->waiting) {
        Instruction *jump = instruction_at(out->code, (size_t)label->waiting);
        const int32_t earlier = jump->c;
        jump->c = label->target - label->waiting;
        label->waiting = earlier;
        out->is_unreachable = false;
    }
}

Label loop_label(Assembler *out) {
    out->is_unreachable = false;
    return (Label){.target = here(out)};
}

Register new_registers(Assembler *out, uint32_t count) {
    const Register first = out->in_use.top;
    out->in_use.top += (Register)count;
    out->frame_size = MAX(out->frame_size, out->in_use.top);
    return first;
}

static uint32_t count_of(const Owned *owned) {
    return owned ? owned->count : 0;
}

void mark_owned(Assembler *out, Register reg, const Type *type) {
    if (holds_memory(type)) {
        Owned *owned = ARENA_NEW(&out->code->unit->arena, Owned);
        *owned = (Owned){out->in_use.owned, type, reg, count_of(out->in_use.owned) + 1};
        out->in_use.owned = owned;
    }
}

void begin_lifetime(Assembler *out, const Symbol *symbol, uint32_t declaration) {
    GArray *lifetimes = out->code->lifetimes;
    g_array_append_val(out->variables, lifetimes->len);
    g_array_append_vals(lifetimes, &(Lifetime){symbol, declaration, (uint32_t)here(out), 0}, 1);
    out->in_use.variable_count++;
}

// The bytes of an element, if the type is a plain array (see opcodes.def). Otherwise 0.
static int32_t plain_size(const Assembler *out, const Type *type) {
    const Language *language = out->code->unit->language;
    switch (type->kind == TYPE_ARRAY ? type->element->kind : TYPE_VOID) {
    case TYPE_INTEGER:
        return (int32_t)language->integer_bits / CHAR_BIT;
    case TYPE_REAL:
        return (int32_t)language->real_bits / CHAR_BIT;
    case TYPE_BOOLEAN:
        return 1;
    default:
        return 0;
    }
}

void put_new(Assembler *out, Site site, Register target, Register shape) {
    const int32_t size = plain_size(out, site.type);
    put_at(out, site, size ? DO_NEW_PLAIN : DO_NEW, target, shape, size);
}

void put_copy_into(Assembler *out, Site site, Register target, Register source) {
    const int32_t size = plain_size(out, site.type);
    put_at(out, site, size ? DO_COPY_PLAIN : DO_COPY_INTO, target, source, size);
}

void put_free(Assembler *out, const Owned *kept) {
    const Owned *owned = out->in_use.owned;
    if (owned == kept) {
        return;
    }
    const int32_t size = plain_size(out, owned->type);
    if (size && owned->previous == kept) {
        put(out, DO_FREE_PLAIN, owned->reg, size, 0);
    } else {
        put_at(out, (Site){.owned = owned}, DO_FREE, (int32_t)(count_of(owned) - count_of(kept)), 0,
               0);
    }
}

void end_scope(Assembler *out, InUse mark) {
    while (out->variables->len > mark.variable_count) {
        const uint32_t index = g_array_index(out->variables, uint32_t, out->variables->len - 1);
        g_array_index(out->code->lifetimes, Lifetime, index).end = (uint32_t)here(out);
        g_array_set_size(out->variables, out->variables->len - 1);
    }
    put_free(out, mark.owned);
    out->in_use = mark;
}
