// The engine's values, to and from text.
#pragma once

#include "codegen/machine/arrays.h"

// For any value but an array. The next call may overwrite the result.
static rt_string text_of(Slot value, TypeKind kind, int decimals, rt_position at) {
    switch (kind) {
    case TYPE_INTEGER:
        return rt_int_text((rt_int)value.integer);
    case TYPE_REAL:
        return decimals == SHORTEST_DECIMALS ? rt_real_text((rt_real)value.real)
                                             : rt_fixed_text(value.real, decimals);
    case TYPE_BOOLEAN:
        return rt_bool_text(value.integer);
    case TYPE_CHARACTER:
        return rt_char_text((char)value.integer);
    default:
        return value.string;
    }
}

typedef struct {
    Sink *sink;
    int decimals;
    int64_t elements_left;
} Printing;

static void print_slot(Printing *printing, Slot value, const Type *type, rt_position at) {
    Sink *sink = printing->sink;
    if (type->kind != TYPE_ARRAY) {
        const rt_string text = text_of(value, type->kind, printing->decimals, at);
        sink->write(sink, text.length > 0 ? text.bytes : "", text.length);
        printing->elements_left--;
        return;
    }
    const PrintRule *rule = &at.machine->language->print;
    sink_text(sink, rule->array_open);
    for (int64_t i = 0; i < value.array.length; i++) {
        sink_text(sink, i > 0 ? rule->array_separator : "");
        if (printing->elements_left <= 0) {
            sink_text(sink, "...");
            break;
        }
        print_slot(printing, get_element(value.array.items, i, type->element->kind), type->element,
                   at);
    }
    sink_text(sink, rule->array_close);
}

static void write_clipped(Machine *machine, Datum datum, int64_t most_elements, Sink *sink) {
    Printing printing = {sink, SHORTEST_DECIMALS, most_elements};
    print_slot(&printing, datum.slot, datum.type, (rt_position){machine, machine->next});
}

static Slot parsed(rt_string text, TypeKind kind, rt_position at) {
    switch (kind) {
    case TYPE_INTEGER:
        return (Slot){.integer = rt_parse_int(text, at)};
    case TYPE_REAL:
        return (Slot){.real = rt_parse_real(text, at)};
    case TYPE_BOOLEAN:
        return (Slot){.integer = rt_parse_bool(text, at)};
    case TYPE_CHARACTER:
        return (Slot){.integer = (unsigned char)rt_parse_char(text, at)};
    default:
        return (Slot){.string = rt_keep(text, at)};
    }
}

static Slot read_slot(TypeKind kind, rt_position at) {
    if (kind == TYPE_STRING) {
        return (Slot){.string = rt_read_string(at)};
    }
    return kind == TYPE_CHARACTER ? (Slot){.integer = (unsigned char)rt_read_char(at)}
                                  : parsed(rt_next_word(at), kind, at);
}
