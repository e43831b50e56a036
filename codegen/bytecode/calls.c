// Calls. The arguments go in the caller's last registers, which become the first of the new frame.
// The register just before them keeps the return address.
#include "codegen/bytecode/generator.h"

typedef enum {
    AS_VALUE,     // the routine owns it
    AS_BORROWED,  // copied just before the call, if the routine must own it
    AS_ADDRESS,   // of a variable or an element
    AS_LATE_READ, // a place that is read after the other arguments are evaluated
    AS_TEMPORARY, // the caller owns it, in a register before the arguments
} ArgumentMode;

// The variables that the arguments may assign, and those that the routine may.
typedef struct {
    VarSet before;
    VarSet during;
} CallWrites;

static ArgumentMode mode_of(const Generator *g, const Node *call, Node *argument,
                            const Symbol *parameter, CallWrites writes) {
    if (argument->kind == NODE_REFERENCE) {
        if (is_pointer(g->effects, parameter)) {
            return AS_ADDRESS;
        }
        return writes.before && parameter->type->kind != TYPE_ARRAY ? AS_LATE_READ : AS_BORROWED;
    }
    if (effects_on(g->effects, parameter)->is_shared) {
        return AS_TEMPORARY;
    }
    if (!holds_memory(parameter->type)) {
        return AS_VALUE;
    }
    if (is_borrowable(argument) &&
        !(variables_read(g, argument) & (writes.before | writes.during))) {
        return AS_BORROWED;
    }
    return owns_parameter(g->effects, call->call.symbol->declaration->routine, parameter)
               ? AS_VALUE
               : AS_TEMPORARY;
}

static void gen_argument(Generator *g, Node *node, ArgumentMode mode, Register target) {
    const InUse mark = g->out->in_use;
    if (mode == AS_ADDRESS || mode == AS_LATE_READ) {
        gen_address(g, gen_location(g, node, 0), target);
    } else {
        (mode == AS_BORROWED ? gen_borrowed : gen_value)(g, node, target);
    }
    end_scope(g->out, mark);
}

static void gen_temporary(Generator *g, Node *node, const Symbol *parameter, Register kept,
                          Register target) {
    gen_value(g, node, kept);
    mark_owned(g->out, kept, node->type);
    put(g->out, is_pointer(g->effects, parameter) ? DO_ADDRESS : DO_MOVE, target, kept, 0);
}

const Symbol *owner_named(const Generator *g, const Node *node) {
    const Node *name = node->kind == NODE_REFERENCE ? node->operand : node;
    const bool is_owner =
        name->kind == NODE_NAME && storage_of(g, name->reference.symbol)->is_owner;
    return is_owner ? name->reference.symbol : NULL;
}

// A tail call ends the routine's variables, so the last argument that names one needs no copy.
static void move_or_copy(Generator *g, const Node *argument, Register target, bool is_tail_call) {
    const Symbol *owner = is_tail_call ? owner_named(g, argument) : NULL;
    FOR_EACH_NODE (later, argument->next) {
        owner = owner_named(g, later) == owner ? NULL : owner;
    }
    if (owner) {
        put(g->out, DO_CLEAR, storage_of(g, owner)->reg, 0, 0);
    } else {
        put_at(g->out, (Site){argument->span.start, .type = argument->type}, DO_COPY, target,
               target, 0);
    }
}

Register gen_arguments(Generator *g, const Node *call, bool is_tail_call) {
    CallWrites writes = {.during = call_writes(g->effects, call)};
    FOR_EACH_NODE (argument, call->call.arguments) {
        writes.before |= expression_writes(g->effects, argument);
    }
    Register kept = g->out->in_use.top;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        new_registers(g->out, mode_of(g, call, argument, parameter->variable.symbol, writes) ==
                                  AS_TEMPORARY);
    }
    const Register first = new_registers(g->out, 1 + node_count(call->call.arguments)) + 1;
    Register target = first;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const ArgumentMode mode = mode_of(g, call, argument, parameter->variable.symbol, writes);
        if (mode == AS_TEMPORARY) {
            gen_temporary(g, argument, parameter->variable.symbol, kept++, target++);
        } else {
            gen_argument(g, argument->kind == NODE_REFERENCE ? argument->operand : argument, mode,
                         target++);
        }
    }
    target = first;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Symbol *symbol = parameter->variable.symbol;
        const ArgumentMode mode = mode_of(g, call, argument, symbol, writes);
        if (mode == AS_LATE_READ) {
            put(g->out, DO_LOAD, target, target, 0);
        }
        if (mode != AS_VALUE &&
            owns_parameter(g->effects, call->call.symbol->declaration->routine, symbol)) {
            move_or_copy(g, argument, target, is_tail_call);
        }
        target++;
    }
    return first;
}

void gen_call(Generator *g, const Node *call, Register result) {
    const bool may_recurse = g->routine && may_close_a_cycle(g->routine->symbol, call->call.symbol);
    if (may_recurse && !g->recursive_call) {
        g->recursive_call = call;
    }
    const Site site = {call->anchor, .node = may_recurse ? g->recursive_call : NULL};
    const Register arguments = gen_arguments(g, call, false);
    // bytecode_new replaces the routine's id with a distance.
    put_at(g->out, site, DO_CALL, result, arguments, (int32_t)call->call.symbol->id);
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        if (argument->kind == NODE_REFERENCE &&
            effects_on(g->effects, parameter->variable.symbol)->is_written) {
            gen_change(g, root_symbol(argument), NULL);
        }
    }
}
