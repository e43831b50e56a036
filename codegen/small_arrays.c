// Small arrays of a known size are kept on the stack, as long as it is sure to hold them all. A
// function that returns one is handed the array to fill, and so needs no `malloc` either.
#include "codegen/emitter.h"

enum {
    LARGEST_AUTOMATIC_ARRAY = 256,
    MOST_AUTOMATIC_ELEMENTS = 16384,
    TALLEST_UNROLLED = 10, // in levels of the tree; loops within it multiply the copies
};

// The number of elements, if they can be on the stack; otherwise 0.
static uint32_t automatic_count(const Emitter *e, const Type *type) {
    const TypeKind base = type_base(type)->kind;
    if (e->effects->has_recursion || base == TYPE_STRING || base == TYPE_CHARACTER) {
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

bool reserve_on_stack(Emitter *e, const Type *type) {
    const uint32_t count = automatic_count(e, type);
    e->automatic_elements += count;
    return count > 0 && e->automatic_elements <= MOST_AUTOMATIC_ELEMENTS;
}

const char *items_on_stack(Emitter *e, const Type *type, const char *array, bool will_be_filled) {
    const char *items = identifiers_claim(e->identifiers, c_text(e, "%s_items", array), false);
    emit_line(e, "%s %s[%u]%s;", c_type(e, type_base(type)), items, automatic_count(e, type),
              will_be_filled ? "" : " = {0}");
    return items;
}

bool fills_result(const Emitter *e, const Symbol *routine) {
    return routine->type->kind == TYPE_ARRAY && automatic_count(e, routine->type) > 0;
}

Value result_parameter(const Emitter *e, const Symbol *routine) {
    return atom(e, routine->type, "rt_result");
}

Value new_result(Emitter *e, const Symbol *routine, uint32_t offset) {
    const Type *type = routine->type;
    const Shape shape = shape_of(e, result_parameter(e, routine));
    if (!reserve_on_stack(e, type)) {
        return new_array(e, type, shape, fills_whole(e), offset);
    }
    const Value array = atom(e, type, new_temporary(e));
    const char *items = items_on_stack(e, type, array.text, fills_whole(e));
    define_variable(e, c_type(e, type), array.text, array_initializer(e, items, shape));
    return array;
}

bool is_worth_unrolling(const Emitter *e, const Node *comprehension) {
    const Routine *routine = e->function.routine;
    return routine && fills_result(e, routine->symbol) &&
           comprehension->comprehension.element->type->kind != TYPE_ARRAY &&
           comprehension->height <= TALLEST_UNROLLED;
}
