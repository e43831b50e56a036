// Who frees each string and array.
#include "codegen/builder/builder.h"

Resource *resource_at(const Builder *b, uint32_t index) {
    return g_ptr_array_index(b->resources, index);
}

CExpr own(Builder *b, CExpr variable, bool is_temporary) {
    Resource *resource = ARENA_NEW(&b->c->arena, Resource);
    variable.owner = resource;
    *resource =
        (Resource){.variable = variable, .line = b->c->cursor, .is_temporary = is_temporary};
    g_ptr_array_add(b->resources, resource);
    return variable;
}

CExpr call_result(Builder *b, const Type *type, const char *call) {
    CExpr value = atom(b, type, call);
    value.depth = 1;
    value.has_effect = true;
    return holds_memory(type) ? own(b, to_temp(b, value), true) : value;
}

void release(Builder *b, CExpr variable) {
    if (variable.type->kind == TYPE_STRING) {
        emit_line(b->c, "rt_release(%s);", variable.text);
    } else if (type_base(variable.type)->kind == TYPE_STRING) {
        emit_line(b->c, "rt_free_strings(%s.items, %s);", variable.text,
                  element_count(b, variable).text);
    } else {
        emit_line(b->c, "free(%s.items);", variable.text);
    }
}

uint32_t resource_mark(const Builder *b) {
    return b->resources->len;
}

bool must_release_since(const Builder *b, uint32_t mark) {
    for (uint32_t i = mark; i < b->resources->len; i++) {
        if (!resource_at(b, i)->is_moved) {
            return true;
        }
    }
    return false;
}

void release_before_jump(Builder *b, uint32_t mark) {
    for (uint32_t i = b->resources->len; i-- > mark;) {
        if (!resource_at(b, i)->is_moved) {
            release(b, resource_at(b, i)->variable);
        }
    }
}

void release_since(Builder *b, uint32_t mark) {
    if (mark == b->resources->len) {
        return;
    }
    if (!b->is_unreachable) {
        release_before_jump(b, mark);
    }
    g_ptr_array_set_size(b->resources, (int)mark);
}
