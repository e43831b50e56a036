// Declarations and assignments.
#include "codegen/bytecode/generator.h"

void gen_storage(Generator *g, const Symbol *symbol) {
    const bool is_shown = g->out->code->is_traced && g->language->needs_initialization;
    const bool has_flag = symbol->tracks_assignment || (is_shown && starts_unassigned(symbol));
    *storage_of(g, symbol) = (Storage){
        .reg = new_registers(g->out, 1U + has_flag),
        .is_pointer = is_pointer(g->effects, symbol),
        .has_flag = has_flag,
    };
}

static void note_assignment(Generator *g, const Symbol *symbol, const Location *part) {
    if (storage_of(g, symbol)->has_flag) {
        const InUse mark = g->out->in_use;
        Location flag = variable_location(g, symbol);
        flag.reg++;
        flag.site.type = simple_type(TYPE_BOOLEAN);
        const Register truth = flag.kind == LOCATION_REGISTER ? flag.reg : new_registers(g->out, 1);
        put_integer(g->out, truth, true);
        gen_store(g, flag, truth);
        end_scope(g->out, mark);
    }
    gen_change(g, symbol, part);
}

// Gives a new variable the value. Returns false if it only borrows its memory.
static bool initialize(Generator *g, const Symbol *symbol, Node *value) {
    const bool borrows = holds_memory(symbol->type) &&
                         !effects_on(g->effects, symbol)->is_written && is_borrowable(value) &&
                         !variables_read(g, value);
    (borrows ? gen_borrowed : gen_value)(g, value, storage_of(g, symbol)->reg);
    return !borrows;
}

// Like `initialize`, it returns false if the array is only borrowed.
static bool declare_array(Generator *g, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    const Node *written_type = node->variable.written_type;
    Node *value = node->variable.initializer;
    const Register array = storage_of(g, symbol)->reg;
    const bool may_be_seen = may_be_seen_unfinished(g->effects, symbol);
    if (!is_allocated_early(g->effects, symbol)) {
        const Register shape = gen_shape(g, written_type);
        if (value && (has_open_size(written_type) || !(may_be_seen || needs_target(value)))) {
            const bool is_owner = initialize(g, symbol, value);
            gen_shape_check(g, value, array, written_type, shape);
            return is_owner;
        }
        put_new(g->out, (Site){node->anchor, .type = symbol->type}, array, shape);
    }
    if (value && may_be_seen) {
        gen_array_assignment(g, value, array, symbol, true);
    } else if (value) {
        gen_fill(g, value, array);
    }
    return true;
}

// A global already has its register, set to zero, and is never freed.
void gen_declaration(Generator *g, const Node *node) {
    const Symbol *symbol = node->variable.symbol;
    Node *value = node->variable.initializer;
    Storage *storage = storage_of(g, symbol);
    const uint32_t start = g->out->code->instructions->len;
    put_step(g->out, EVENT_STATEMENT, node->span);
    if (!symbol->is_global) {
        gen_storage(g, symbol);
    }
    if (storage->has_flag && !symbol->is_global) {
        put(g->out, DO_CLEAR, storage->reg + 1, 0, 0);
    }
    const InUse mark = g->out->in_use;
    bool is_owner = true;
    if (symbol->type->kind == TYPE_ARRAY) {
        is_owner = declare_array(g, node);
    } else if (value) {
        is_owner = initialize(g, symbol, value);
    } else if (!symbol->is_global) {
        gen_zero(g, symbol->type, storage->reg);
    }
    end_scope(g->out, mark);
    storage->is_owner = is_owner && !symbol->is_global && holds_memory(symbol->type);
    if (storage->is_owner) {
        mark_owned(g->out, storage->reg, symbol->type);
    }
    begin_lifetime(g->out, symbol, start);
    if (value) {
        note_assignment(g, symbol, NULL);
    } else {
        gen_change(g, symbol, NULL);
    }
}

void gen_zero(Generator *g, const Type *type, Register target) {
    if (type->kind == TYPE_CHARACTER) {
        put_integer(g->out, target, g->language->initial_character);
    } else {
        put(g->out, DO_CLEAR, target, 0, 0);
    }
}

void gen_constants(Generator *g, const Node *let) {
    const Span statement = g->out->statement;
    FOR_EACH_NODE (constant, let->let.constants) {
        gen_declaration(g, constant);
    }
    g->out->statement = statement;
}

Register gen_stored_value(Generator *g, Node *node) {
    if (!holds_memory(node->type)) {
        return gen_operand(g, node, 0);
    }
    const Register value = new_registers(g->out, 1);
    gen_value(g, node, value);
    return value;
}

// True if evaluating it cannot fail and does nothing, so that an index may be checked afterwards.
static bool is_harmless(const Node *node) {
    return node->kind == NODE_NAME ? !node->reference.needs_assignment_check
                                   : node->kind >= NODE_INTEGER && node->kind <= NODE_STRING;
}

// `may_overwrite` is true if evaluating `value` may assign the target.
static void assign_scalar(Generator *g, Location target, Node *value, bool may_overwrite) {
    if (target.kind == LOCATION_REGISTER && value->type->kind != TYPE_STRING) {
        gen_value(g, value, target.reg);
        return;
    }
    if (starts_with_held(value)) {
        g->held = new_registers(g->out, 1);
        gen_load(g, target, g->held);
        if (may_overwrite && holds_memory(target.site.type)) { // as in `v[0] += f(v)`
            put_at(g->out, target.site, DO_COPY, g->held, g->held, 0);
            mark_owned(g->out, g->held, target.site.type);
        }
    } else if (!is_harmless(value)) {
        gen_index_check(g, target);
    }
    gen_store(g, target, gen_stored_value(g, value));
}

void gen_assignment(Generator *g, const Node *node, Register result) {
    Node *place = node->assign.target;
    Node *value = node->assign.value;
    const Symbol *root = root_symbol(place);
    const VarSet writes = expression_writes(g->effects, value);
    const Location target = gen_location(g, place, writes);
    if (place->type->kind == TYPE_ARRAY) {
        gen_array_assignment(g, value, gen_loaded(g, target), root, place->kind == NODE_NAME);
    } else if (target.kind != LOCATION_REGISTER || !gen_append(g, root, value)) {
        assign_scalar(g, target, value, writes & aliases_of(g->effects, root));
    }
    note_assignment(g, root, &target);
    if (result != NO_REGISTER) {
        gen_load(g, target, result);
        if (holds_memory(place->type)) {
            put_at(g->out, (Site){place->span.start, .type = place->type}, DO_COPY, result, result,
                   0);
        }
    }
}
