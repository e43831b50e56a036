#include "ast/language.h"

const char *type_name(const Language *language, Arena *arena, const Type *type) {
    const char *base = language->type_names[type_base(type)->kind];
    if (!base) {
        base = "?";
    }
    if (type->kind != TYPE_ARRAY) {
        return base;
    }
    g_autoptr(GString) name = g_string_new(language->array_prefix);
    g_string_append(name, base);
    for (; type->kind == TYPE_ARRAY; type = type->element) {
        if (type->length != LENGTH_UNKNOWN) {
            g_string_append_printf(name, "[%" G_GINT64_FORMAT "]", type->length);
        } else if (!language->array_prefix) {
            g_string_append(name, "[]");
        }
    }
    return arena_copy(arena, name->str, name->len);
}
