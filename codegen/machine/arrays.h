// The engine's arrays. The elements of all the dimensions lie in one block. A matrix has a second
// block that describes its rows, so that indexing it gives an ordinary array.
#pragma once

#include "codegen/machine/runtime.h"

static size_t size_of_element(TypeKind kind) {
    static const uint8_t sizes[TYPE_KIND_COUNT] = {
        [TYPE_INTEGER] = sizeof(rt_int),
        [TYPE_REAL] = sizeof(rt_real),
        [TYPE_BOOLEAN] = 1,
        [TYPE_CHARACTER] = 1,
        [TYPE_STRING] = sizeof(Slot),
        [TYPE_ARRAY] = sizeof(Slot),
    };
    return sizes[kind];
}

static Slot get_element(const char *items, int64_t index, TypeKind kind) {
    switch (kind) {
    case TYPE_INTEGER:
        return (Slot){.integer = ((const rt_int *)items)[index]};
    case TYPE_REAL:
        return (Slot){.real = ((const rt_real *)items)[index]};
    case TYPE_BOOLEAN:
    case TYPE_CHARACTER:
        return (Slot){.integer = (unsigned char)items[index]};
    default:
        return ((const Slot *)items)[index];
    }
}

static void set_element(char *element, TypeKind kind, Slot value) {
    if (kind == TYPE_INTEGER) {
        *(rt_int *)element = (rt_int)value.integer;
    } else if (kind == TYPE_REAL) {
        *(rt_real *)element = (rt_real)value.real;
    } else if (kind == TYPE_STRING) {
        *(Slot *)element = value;
    } else {
        *element = (char)value.integer;
    }
}

static Array first_row(Array matrix) {
    return matrix.length > 0 ? ((const Slot *)matrix.items)->array : matrix;
}

static void get_shape(Slot *lengths, Array array, const Type *type) {
    for (; type->element->kind == TYPE_ARRAY; type = type->element, array = first_row(array)) {
        lengths++->integer = array.length;
    }
    lengths->integer = array.length;
}

// All the elements of an array, seen as one row.
typedef struct {
    char *items;
    int64_t length;
    TypeKind kind;
} Elements;

static inline Elements elements_of(Array array, const Type *type) {
    int64_t count = array.length;
    for (type = type->element; type->kind == TYPE_ARRAY; type = type->element) {
        array = first_row(array);
        count *= array.length;
    }
    return (Elements){array.items, count, type->kind};
}

static inline Array new_plain(int64_t length, size_t size, rt_position at) {
    const bool is_short = length <= LARGEST_KEPT_BLOCK; // so that the product cannot overflow
    char *kept = is_short ? heap_reuse(&at.machine->heap, (size_t)length * size) : NULL;
    return (Array){kept ? kept : rt_allocate((rt_int)length, size, true, at), length};
}

static inline void copy_plain(Array target, Array source, size_t size, rt_position at) {
    rt_check_size((rt_int)source.length, (rt_int)target.length, at);
    rt_copy(target.items, source.items, (rt_int)target.length, size);
}

static inline void free_plain(Array array, size_t size, Heap *heap) {
    heap_recycle(heap, array.items, (size_t)array.length * size);
}

static char *new_elements(rt_int count, TypeKind kind, rt_position at) {
    if (kind == TYPE_CHARACTER) {
        return rt_new_characters(count, at.machine->language->initial_character, at);
    }
    return new_plain(count, size_of_element(kind), at).items;
}

RT_OUT_OF_LINE static Array new_matrix(const Type *type, const Slot *lengths, rt_position at) {
    const uint32_t rank = type_rank(type);
    const TypeKind kind = type_base(type)->kind;
    rt_int count = (rt_int)lengths[0].integer;
    int64_t row_count = 0; // at all levels
    for (uint32_t i = 1; i < rank && count > 0; i++) {
        row_count += MIN(count, RT_INT_MAX - row_count);
        count = rt_area(count, (rt_int)lengths[i].integer, at);
    }
    size_t size = size_of_element(kind);
    char *items = new_elements(count, kind, at);
    // The innermost rows go last, so that the outermost start the block.
    Slot *rows = row_count > 0 ? (Slot *)RT_UNSET(Slot, (rt_int)row_count, at) + row_count : NULL;
    for (uint32_t i = rank - 1; rows && i > 0; i--) {
        const int64_t length = lengths[i].integer;
        count /= (rt_int)length;
        rows -= count;
        for (rt_int row = 0; row < count; row++) {
            rows[row].array = (Array){items + (size_t)(row * length) * size, length};
        }
        items = (char *)rows;
        size = sizeof(Slot);
    }
    return (Array){items, lengths[0].integer};
}

static Array new_array_of(const Type *type, const Slot *lengths, rt_position at) {
    if (type->element->kind == TYPE_ARRAY) {
        return new_matrix(type, lengths, at);
    }
    return (Array){new_elements((rt_int)lengths->integer, type->element->kind, at),
                   lengths->integer};
}

static void check_shapes(const Slot *given, const Slot *wanted, uint32_t rank, rt_position at) {
    for (uint32_t i = 0; i < rank; i++) {
        if (wanted[i].integer != 0) {
            rt_check_size((rt_int)given[i].integer, (rt_int)wanted[i].integer, at);
        }
    }
}

static inline void copy_all(Elements target, Elements source) {
    if (target.kind != TYPE_STRING) {
        rt_copy(target.items, source.items, (rt_int)target.length, size_of_element(target.kind));
        return;
    }
    for (int64_t i = 0; i < target.length; i++) {
        rt_assign(&((Slot *)target.items)[i].string, rt_retain(((Slot *)source.items)[i].string));
    }
}

static void copy_checked(Array target, Array source, const Type *type, rt_position at) {
    Array given = source;
    Array wanted = target;
    for (const Type *level = type; level->kind == TYPE_ARRAY; level = level->element) {
        rt_check_size((rt_int)given.length, (rt_int)wanted.length, at);
        if (level->element->kind == TYPE_ARRAY) {
            given = first_row(given);
            wanted = first_row(wanted);
        }
    }
    copy_all(elements_of(target, type), elements_of(source, type));
}

RT_OUT_OF_LINE static Slot copy_of(Slot value, const Type *type, rt_position at) {
    if (type->kind == TYPE_STRING) {
        return (Slot){.string = rt_retain(value.string)};
    }
    Slot lengths[MAX_DIMENSIONS] = {0};
    get_shape(lengths, value.array, type);
    const Array copy = new_array_of(type, lengths, at);
    copy_all(elements_of(copy, type), elements_of(value.array, type));
    return (Slot){.array = copy};
}

static void free_value(Slot value, const Type *type, Heap *heap) {
    if (type->kind == TYPE_STRING) {
        rt_release(value.string);
        return;
    }
    const Elements all = elements_of(value.array, type);
    for (int64_t i = all.kind == TYPE_STRING ? all.length : 0; i-- > 0;) {
        rt_release(((Slot *)all.items)[i].string);
    }
    heap_recycle(heap, all.items, (size_t)all.length * size_of_element(all.kind));
    if (all.items != value.array.items) {
        rt_discard(value.array.items);
    }
}
