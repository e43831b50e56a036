// A value is borrowed for as long as no one could tell; it is copied, or moved from a temporary,
// only when something must keep it.
#include "codegen/builder/builder.h"

bool can_move(Value value) {
    return value.owner && value.owner->is_temporary && !value.owner->is_moved;
}

static Value retained(Builder *b, Value string) {
    return derive(b, string.type, PRECEDENCE_PRIMARY, c_text(b->c, "rt_retain(%s)", string.text),
                  &string, NULL);
}

Value snapshot(Builder *b, Value value, uint32_t offset) {
    if (value.type->kind == TYPE_STRING) {
        Value copy = spill(b, retained(b, value));
        copy.reads = 0;
        return own(b, copy, true);
    }
    const Value copy = new_array(b, value.type, shape_of(b, value), true, offset);
    copy_elements(b, copy, value);
    return copy;
}

Value take(Builder *b, Value value, uint32_t offset) {
    if (!holds_memory(value.type) || value.is_literal) {
        return value;
    }
    if (!can_move(value)) {
        if (value.type->kind == TYPE_STRING) {
            return retained(b, value);
        }
        value = snapshot(b, value, offset);
    }
    value.owner->is_moved = true;
    value.owner = NULL;
    return value;
}

const char *address_of(Builder *b, Value place) {
    return place.text[0] == '*' ? place.text + 1 : c_text(b->c, "&%s", place.text);
}

void store(Builder *b, Value target, Value value) {
    if (target.type->kind == TYPE_STRING) {
        emit_line(b->c, "rt_assign(%s, %s);", address_of(b, target), take(b, value, 0).text);
    } else {
        emit_line(b->c, "%s = %s;", target.text, value.text);
    }
}
