// A string or an array is borrowed while nothing can change it. When something must keep it, it is
// copied, or moved from a temporary.
#include "codegen/builder/builder.h"

bool can_move(CExpr value) {
    return value.owner && value.owner->is_temporary && !value.owner->is_moved;
}

static CExpr retained(Builder *b, CExpr string) {
    return derive(b, string.type, PRECEDENCE_PRIMARY, c_text(b->c, "rt_retain(%s)", string.text),
                  &string, NULL);
}

CExpr snapshot(Builder *b, CExpr value, uint32_t offset) {
    if (value.type->kind == TYPE_STRING) {
        CExpr copy = to_temp(b, retained(b, value));
        copy.reads = 0;
        return own(b, copy, true);
    }
    const CExpr copy = new_array(b, value.type, shape_of(b, value), true, offset);
    copy_elements(b, copy, value);
    return copy;
}

CExpr take(Builder *b, CExpr value, uint32_t offset) {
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

const char *address_of(Builder *b, CExpr place) {
    return place.text[0] == '*' ? place.text + 1 : c_text(b->c, "&%s", place.text);
}

void store(Builder *b, CExpr target, CExpr value) {
    if (target.type->kind == TYPE_STRING) {
        emit_line(b->c, "rt_assign(%s, %s);", address_of(b, target), take(b, value, 0).text);
    } else {
        emit_line(b->c, "%s = %s;", target.text, value.text);
    }
}
