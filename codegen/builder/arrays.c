// Making, checking and copying arrays.
#include "codegen/builder/builder.h"

void require_length(Builder *b, CExpr length, CExpr wanted, uint32_t offset) {
    if (wanted.text && !is_surely_equal(length.bounds, wanted.bounds)) {
        emit_line(b->c, "rt_check_size(%s, %s, %s);", length.text, wanted.text,
                  c_position(b->c, offset));
    }
}

void check_shape(Builder *b, Shape shape, Shape wanted, uint32_t offset) {
    for (uint32_t i = 0; i < wanted.rank; i++) {
        require_length(b, shape.lengths[i], wanted.lengths[i], offset);
    }
}

static CExpr area(Builder *b, Shape shape, uint32_t offset) {
    CExpr count = shape.lengths[0];
    for (uint32_t i = 1; i < shape.rank; i++) {
        const CExpr length = shape.lengths[i];
        Bounds bounds;
        count = bounds_operate(OP_MULTIPLY, count.bounds, length.bounds, b->facts->limits, &bounds)
                    ? plain_operation(b, OP_MULTIPLY, count, length)
                    : checked_pair(b, "rt_area", count, length, offset);
    }
    return count;
}

const char *allocation(Builder *b, const Type *type, Shape shape, bool will_be_filled,
                       uint32_t offset) {
    const Type *base = type_base(type);
    const char *count = area(b, shape, offset).text;
    for (uint32_t i = 0; i < shape.rank; i++) {
        b->has_sure_fault |= shape.lengths[i].bounds.low > UINT32_MAX;
    }
    if (base->kind == TYPE_CHARACTER && !will_be_filled) {
        return c_text(b->c, "rt_new_characters(%s, %s, %s)", count, c_zero(b, base),
                      c_position(b->c, offset));
    }
    // Storing a string releases the one before it.
    const bool may_be_unset = will_be_filled && base->kind != TYPE_STRING;
    return c_text(b->c, "%s(%s, %s, %s)", may_be_unset ? "RT_UNSET" : "RT_ZEROED", c_type(b, base),
                  count, c_position(b->c, offset));
}

CExpr new_array(Builder *b, const Type *type, Shape shape, bool will_be_filled, uint32_t offset) {
    const char *items = allocation(b, type, shape, will_be_filled, offset);
    CExpr array = to_temp(b, atom(b, type, array_initializer(b, items, shape)));
    array.lengths = length_bounds(b, shape);
    return own(b, array, true);
}

void copy_elements(Builder *b, CExpr target, CExpr source) {
    const Type *base = type_base(target.type);
    const char *count = element_count(b, target).text;
    if (base->kind == TYPE_STRING) {
        emit_line(b->c, "rt_copy_strings(%s.items, %s.items, %s);", target.text, source.text,
                  count);
    } else {
        emit_line(b->c, "rt_copy(%s.items, %s.items, %s, sizeof(%s));", target.text, source.text,
                  count, c_type(b, base));
    }
}

bool fills_whole(const Builder *b) {
    return !b->language->pads_array_literals;
}
