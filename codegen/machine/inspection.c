// The calls under way, and their variables.
#include "codegen/machine/state.h"

static const Symbol *routine_around(const Bytecode *code, const Instruction *instruction) {
    while (instruction->op != DO_FRAME) {
        instruction--;
    }
    const Node *node = site_of(code, instruction)->node;
    return node ? node->routine->symbol : NULL;
}

CallFrame machine_frame(const Machine *machine) {
    const Instruction *next = machine->next;
    return (CallFrame){routine_around(machine->code, next), next, site_of(machine->code, next),
                       (size_t)(machine->base - machine->stack)};
}

bool step_to_caller(const Machine *machine, CallFrame *frame) {
    if (frame->base == 0) {
        return false;
    }
    frame->next = slot_at(machine->stack + frame->base, -REGISTER_SIZE)->call;
    frame->site = site_of(machine->code, frame->next);
    frame->base -= (size_t)frame->next->b;
    return true;
}

// A frame does not say which routine it is in. The CALL that made the frame does.
bool machine_caller(const Machine *machine, CallFrame *frame) {
    if (!step_to_caller(machine, frame)) {
        return false;
    }
    CallFrame above = *frame;
    frame->routine =
        step_to_caller(machine, &above) ? routine_around(machine->code, above.next->target) : NULL;
    return true;
}

static bool is_visible(const Bytecode *code, CallFrame frame, const Lifetime *lifetime) {
    const Symbol *symbol = lifetime->symbol;
    if (symbol->is_global && frame.routine) {
        return symbol->declaration->span.start < frame.routine->declaration->span.start;
    }
    const ptrdiff_t position = frame.next - instruction_at(code, 0);
    return lifetime->start <= position && position < lifetime->end;
}

GPtrArray *visible_variables(const Machine *machine, CallFrame frame) {
    GPtrArray *variables = g_ptr_array_new();
    g_autoptr(GHashTable) by_name = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < machine->code->lifetimes->len; i++) {
        const Lifetime *lifetime = &g_array_index(machine->code->lifetimes, Lifetime, i);
        if (is_visible(machine->code, frame, lifetime)) {
            Symbol *symbol = (Symbol *)lifetime->symbol;
            Symbol *hidden = g_hash_table_lookup(by_name, symbol->name);
            if (hidden) {
                g_ptr_array_remove(variables, hidden);
            }
            g_hash_table_insert(by_name, (Name *)symbol->name, symbol);
            g_ptr_array_add(variables, symbol);
        }
    }
    return variables;
}

Datum variable_datum(const Machine *machine, CallFrame frame, const Symbol *variable) {
    const Storage *storage = &machine->code->storage[variable->id];
    const Slot *slot = slot_at(machine->stack + (variable->is_global ? 0 : frame.base),
                               storage->reg * REGISTER_SIZE);
    if (storage->has_flag && !slot[1].integer) {
        return (Datum){0};
    }
    if (storage->is_pointer && slot->address.element) {
        return (Datum){variable->type,
                       machine->engine->element(slot->address.element, 0, slot->address.kind)};
    }
    return (Datum){variable->type, storage->is_pointer
                                       ? *slot_at(machine->stack + slot->address.offset, 0)
                                       : *slot};
}

Datum element_datum(const Machine *machine, Datum array, int64_t index) {
    const Type *type = array.type->element;
    return (Datum){type, machine->engine->element(array.slot.array.items, index, type->kind)};
}

void write_datum(Machine *machine, Datum datum, int64_t most_elements, Sink *sink) {
    machine->engine->write(machine, datum, most_elements, sink);
}
