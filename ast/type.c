#include "ast/type.h"

const Type *simple_type(TypeKind kind) {
    static const Type types[TYPE_ARRAY] = {
        {.kind = TYPE_ERROR},  {.kind = TYPE_VOID},    {.kind = TYPE_INTEGER},
        {.kind = TYPE_REAL},   {.kind = TYPE_BOOLEAN}, {.kind = TYPE_CHARACTER},
        {.kind = TYPE_STRING},
    };
    return &types[kind];
}

const Type *array_type(Arena *arena, const Type *element, int64_t length) {
    Type *type = ARENA_NEW(arena, Type);
    *type = (Type){.kind = TYPE_ARRAY, .element = element, .length = length};
    return type;
}

uint32_t type_rank(const Type *type) {
    uint32_t rank = 0;
    for (; type->kind == TYPE_ARRAY; type = type->element) {
        rank++;
    }
    return rank;
}

const Type *type_base(const Type *type) {
    while (type->kind == TYPE_ARRAY) {
        type = type->element;
    }
    return type;
}
