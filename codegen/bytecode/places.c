// Where a value is kept: a register, a global, behind an address, or in an array.
#include "codegen/bytecode/generator.h"

Location variable_location(const Generator *g, const Symbol *variable) {
    const Storage *storage = storage_of(g, variable);
    Location location = {LOCATION_REGISTER, storage->reg, NO_REGISTER, {.type = variable->type}};
    if (storage->is_pointer) {
        location.kind = LOCATION_POINTER;
    } else if (variable->is_global && g->routine) {
        location.kind = LOCATION_GLOBAL;
    }
    return location;
}

static void check_assigned(Generator *g, const Node *name, Location variable) {
    const InUse mark = g->out->in_use;
    variable.reg++;
    put_at(g->out, (Site){name->anchor, .node = name}, DO_CHECK_ASSIGNED, gen_loaded(g, variable),
           0, 0);
    end_scope(g->out, mark);
}

Location gen_location(Generator *g, Node *place, VarSet later) {
    if (place->kind == NODE_NAME) {
        const Location variable = variable_location(g, place->reference.symbol);
        if (place->reference.needs_assignment_check) {
            check_assigned(g, place, variable);
        }
        return variable;
    }
    Node *position = place->index.position;
    const Register array = gen_operand(g, place->index.array, 0);
    const Register index = gen_operand(g, position, later);
    return (Location){LOCATION_ELEMENT, array, index, {position->span.start, .type = place->type}};
}

void gen_index_check(Generator *g, Location location) {
    if (location.kind == LOCATION_ELEMENT) {
        put_at(g->out, location.site, DO_CHECK_INDEX, location.reg, location.index, 0);
    }
}

static const struct {
    Opcode get;
    Opcode set;
} by_element[TYPE_KIND_COUNT] = {
    [TYPE_INTEGER] = {DO_GET_INTEGER, DO_SET_INTEGER},
    [TYPE_REAL] = {DO_GET_REAL, DO_SET_REAL},
    [TYPE_BOOLEAN] = {DO_GET_BYTE, DO_SET_BYTE},
    [TYPE_CHARACTER] = {DO_GET_BYTE, DO_SET_BYTE},
    [TYPE_STRING] = {DO_GET, DO_SET},
    [TYPE_ARRAY] = {DO_GET, DO_SET},
};

void gen_load(Generator *g, Location location, Register target) {
    const Site site = location.site;
    switch (location.kind) {
    case LOCATION_REGISTER:
        put_move(g->out, target, location.reg);
        break;
    case LOCATION_ELEMENT:
        put_at(g->out, site, by_element[site.type->kind].get, target, location.reg, location.index);
        break;
    default:
        put(g->out, location.kind == LOCATION_GLOBAL ? DO_GET_GLOBAL : DO_LOAD, target,
            location.reg, 0);
    }
}

Register gen_loaded(Generator *g, Location location) {
    if (location.kind == LOCATION_REGISTER) {
        return location.reg;
    }
    const Register loaded = new_registers(g->out, 1);
    gen_load(g, location, loaded);
    return loaded;
}

void gen_store(Generator *g, Location location, Register value) {
    const Site site = location.site;
    if (site.type->kind == TYPE_STRING) {
        const InUse mark = g->out->in_use;
        mark_owned(g->out, gen_loaded(g, location), site.type);
        end_scope(g->out, mark);
    }
    switch (location.kind) {
    case LOCATION_REGISTER:
        put_move(g->out, location.reg, value);
        break;
    case LOCATION_ELEMENT:
        put_at(g->out, site, by_element[site.type->kind].set, location.reg, location.index, value);
        break;
    default:
        put(g->out, location.kind == LOCATION_GLOBAL ? DO_SET_GLOBAL : DO_STORE, location.reg,
            value, 0);
    }
}

void gen_address(Generator *g, Location location, Register target) {
    static const Opcode opcodes[] = {
        [LOCATION_REGISTER] = DO_ADDRESS,
        [LOCATION_GLOBAL] = DO_ADDRESS_GLOBAL,
        [LOCATION_POINTER] = DO_MOVE,
        [LOCATION_ELEMENT] = DO_ADDRESS_ELEMENT,
    };
    put_at(g->out, location.site, opcodes[location.kind], target, location.reg, location.index);
}

void gen_change(Generator *g, const Symbol *symbol, const Location *part) {
    Register index = NO_REGISTER;
    if (part && part->kind == LOCATION_ELEMENT && part->site.type->kind != TYPE_ARRAY) {
        put_event(g->out, EVENT_ARRAY, (Site){.type = symbol->type}, part->reg, NO_REGISTER);
        index = part->index;
    }
    put_event(g->out, EVENT_CHANGE, (Site){.node = symbol->declaration}, NO_REGISTER, index);
}
