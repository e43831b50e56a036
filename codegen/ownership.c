// Who frees each string and array. A value is borrowed for as long as no one could tell; it is
// copied, or moved from a temporary, only when something must keep it.
#include "codegen/emitter.h"

Resource *resource_at(const Emitter *e, uint32_t index) {
    return g_ptr_array_index(e->resources, index);
}

Value own(Emitter *e, Value variable, bool is_temporary) {
    Resource *resource = ARENA_NEW(&e->arena, Resource);
    variable.owner = resource;
    *resource =
        (Resource){.variable = variable, .line = e->function.cursor, .is_temporary = is_temporary};
    g_ptr_array_add(e->resources, resource);
    return variable;
}

Value received(Emitter *e, const Type *type, const char *call) {
    Value value = atom(e, type, call);
    value.depth = 1;
    value.acts = true;
    return holds_memory(type) ? own(e, spill(e, value), true) : value;
}

bool can_move(Value value) {
    return value.owner && value.owner->is_temporary && !value.owner->is_moved;
}

static Value retained(Emitter *e, Value string) {
    return derive(e, string.type, PRECEDENCE_PRIMARY, c_text(e, "rt_retain(%s)", string.text),
                  &string, NULL);
}

Value snapshot(Emitter *e, Value value, uint32_t offset) {
    if (value.type->kind == TYPE_STRING) {
        Value copy = spill(e, retained(e, value));
        copy.reads = 0;
        return own(e, copy, true);
    }
    const Value copy = new_array(e, value.type, shape_of(e, value), true, offset);
    copy_elements(e, copy, value);
    return copy;
}

Value take(Emitter *e, Value value, uint32_t offset) {
    if (!holds_memory(value.type) || value.is_literal) {
        return value;
    }
    if (!can_move(value)) {
        if (value.type->kind == TYPE_STRING) {
            return retained(e, value);
        }
        value = snapshot(e, value, offset);
    }
    value.owner->is_moved = true;
    value.owner = NULL;
    return value;
}

void release(Emitter *e, Value variable) {
    if (variable.type->kind == TYPE_STRING) {
        emit_line(e, "rt_release(%s);", variable.text);
    } else if (type_base(variable.type)->kind == TYPE_STRING) {
        emit_line(e, "rt_free_strings(%s.items, %s);", variable.text,
                  element_count(e, variable).text);
    } else {
        emit_line(e, "free(%s.items);", variable.text);
    }
}

uint32_t resource_mark(const Emitter *e) {
    return e->resources->len;
}

bool must_release_since(const Emitter *e, uint32_t mark) {
    for (uint32_t i = mark; i < e->resources->len; i++) {
        if (!resource_at(e, i)->is_moved) {
            return true;
        }
    }
    return false;
}

void release_before_jump(Emitter *e, uint32_t mark) {
    for (uint32_t i = e->resources->len; i-- > mark;) {
        if (!resource_at(e, i)->is_moved) {
            release(e, resource_at(e, i)->variable);
        }
    }
}

void release_since(Emitter *e, uint32_t mark) {
    if (mark == e->resources->len) {
        return;
    }
    if (!e->function.is_unreachable) {
        release_before_jump(e, mark);
    }
    g_ptr_array_set_size(e->resources, (int)mark);
}
