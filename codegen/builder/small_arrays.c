// Small arrays of a known size go on the stack, as long as it surely has room for them all. A
// function that returns one is given the array to fill, so it needs no `malloc` either.
#include "codegen/builder/builder.h"

enum {
    LARGEST_AUTOMATIC_ARRAY = 256,
    MOST_AUTOMATIC_ELEMENTS = 16384,
};

// The number of elements, if they can be on the stack; otherwise 0.
static uint32_t automatic_count(const Builder *b, const Type *type) {
    const TypeKind base = type_base(type)->kind;
    if (b->effects->has_recursion || base == TYPE_STRING || base == TYPE_CHARACTER) {
        return 0;
    }
    int64_t count = 1;
    for (; type->kind == TYPE_ARRAY; type = type->element) {
        count *= MIN(type->length, LARGEST_AUTOMATIC_ARRAY + 1);
        if (count == LENGTH_UNKNOWN || count > LARGEST_AUTOMATIC_ARRAY) {
            return 0;
        }
    }
    return (uint32_t)count;
}

bool reserve_on_stack(Builder *b, const Type *type) {
    const uint32_t count = automatic_count(b, type);
    b->automatic_elements += count;
    return count > 0 && b->automatic_elements <= MOST_AUTOMATIC_ELEMENTS;
}

const char *items_on_stack(Builder *b, const Type *type, const char *array, bool will_be_filled) {
    const char *items =
        identifiers_claim(b->c->identifiers, c_text(b->c, "%s_items", array), false);
    emit_line(b->c, "%s %s[%u]%s;", c_type(b, type_base(type)), items, automatic_count(b, type),
              will_be_filled ? "" : " = {0}");
    return items;
}

bool fills_result(const Builder *b, const Symbol *routine) {
    return routine->type->kind == TYPE_ARRAY && automatic_count(b, routine->type) > 0;
}

CExpr result_parameter(const Builder *b, const Symbol *routine) {
    return atom(b, routine->type, "rt_result");
}

CExpr new_result(Builder *b, const Symbol *routine, uint32_t offset) {
    const Type *type = routine->type;
    const Shape shape = shape_of(b, result_parameter(b, routine));
    if (!reserve_on_stack(b, type)) {
        return new_array(b, type, shape, fills_whole(b), offset);
    }
    const CExpr array = atom(b, type, new_temporary(b->c));
    const char *items = items_on_stack(b, type, array.text, fills_whole(b));
    emit_line(b->c, "%s %s = %s;", c_type(b, type), array.text, array_initializer(b, items, shape));
    return array;
}
