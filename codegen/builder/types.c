// The C types of the program's values.
#include "codegen/builder/builder.h"

static const char *simple_c_type(const Language *language, TypeKind kind) {
    switch (kind) {
    case TYPE_INTEGER:
        return language->integer_bits == 64 ? "int64_t" : "int32_t";
    case TYPE_REAL:
        return language->real_bits == 64 ? "double" : "float";
    case TYPE_BOOLEAN:
        return "bool";
    case TYPE_CHARACTER:
        return "char";
    case TYPE_STRING:
        return "rt_string";
    default:
        return "void";
    }
}

const char *runtime_type_name(TypeKind kind) {
    static const char *const names[TYPE_ARRAY] = {
        [TYPE_INTEGER] = "int",    [TYPE_REAL] = "real",     [TYPE_BOOLEAN] = "bool",
        [TYPE_CHARACTER] = "char", [TYPE_STRING] = "string",
    };
    return names[kind];
}

const char *c_type(Builder *b, const Type *type) {
    if (type->kind != TYPE_ARRAY) {
        return simple_c_type(b->language, type->kind);
    }
    const TypeKind base = type_base(type)->kind;
    const uint32_t rank = type_rank(type);
    b->array_ranks[base] |= 1U << rank;
    return c_text(b->c, "rt_%s_%ud", runtime_type_name(base), rank);
}

const char *c_zero(Builder *b, const Type *type) {
    switch (type->kind) {
    case TYPE_BOOLEAN:
        return "false";
    case TYPE_CHARACTER:
        return character_literal(&b->c->arena, b->language->initial_character);
    default:
        return holds_memory(type) ? "{0}" : "0";
    }
}

void append_array_types(const Builder *b, GString *out) {
    for (TypeKind base = TYPE_INTEGER; base < TYPE_ARRAY; base++) {
        for (uint32_t rank = 1; rank <= MAX_DIMENSIONS; rank++) {
            if (b->array_ranks[base] & (1U << rank)) {
                g_string_append_printf(
                    out, "typedef struct { %s *items; %s length[%u]; } rt_%s_%ud;\n",
                    simple_c_type(b->language, base), simple_c_type(b->language, TYPE_INTEGER),
                    rank, runtime_type_name(base), rank);
            }
        }
    }
}
