// Calls. The arguments go in the last registers in use, which become the first of the new frame.
#include "codegen/bytecode/generator.h"

typedef enum {
    AS_VALUE,    // which the routine frees, if it has memory
    AS_LOAN,     // copied at the last moment, if the routine is to own it
    AS_ADDRESS,  // of a place
    AS_LATE,     // a place whose value is taken once the other arguments are evaluated
    AS_STAND_IN, // a value that the caller keeps below the arguments, and frees
} Handover;

// What the arguments may write, and what the routine may.
typedef struct {
    Places before;
    Places during;
} Hazards;

static Handover handover_of(const Generator *g, const Node *call, Node *argument,
                            const Symbol *parameter, Hazards hazards) {
    if (argument->kind == NODE_REFERENCE) {
        if (is_pointer(g->effects, parameter)) {
            return AS_ADDRESS;
        }
        return hazards.before && parameter->type->kind != TYPE_ARRAY ? AS_LATE : AS_LOAN;
    }
    if (effects_on(g->effects, parameter)->is_shared) {
        return AS_STAND_IN;
    }
    if (!holds_memory(parameter->type)) {
        return AS_VALUE;
    }
    if (is_at_hand(argument) && !(places_read(g, argument) & (hazards.before | hazards.during))) {
        return AS_LOAN;
    }
    return owns_parameter(g->effects, call->call.symbol->declaration->routine, parameter)
               ? AS_VALUE
               : AS_STAND_IN;
}

static void gen_argument(Generator *g, Node *node, Handover handover, Register target) {
    const InUse mark = g->out->in_use;
    if (handover == AS_ADDRESS || handover == AS_LATE) {
        gen_address(g, gen_location(g, node, 0), target);
    } else {
        (handover == AS_LOAN ? gen_borrowed : gen_value)(g, node, target);
    }
    give_back(g->out, mark);
}

static void gen_stand_in(Generator *g, Node *node, const Symbol *parameter, Register kept,
                         Register target) {
    gen_value(g, node, kept);
    hold(g->out, kept, node->type);
    put(g->out, is_pointer(g->effects, parameter) ? DO_ADDRESS : DO_MOVE, target, kept, 0);
}

const Symbol *owner_named(const Generator *g, const Node *node) {
    const Node *name = node->kind == NODE_REFERENCE ? node->operand : node;
    const bool is_owner = name->kind == NODE_NAME && home_of(g, name->reference.symbol)->is_owner;
    return is_owner ? name->reference.symbol : NULL;
}

// At a tail call the routine's variables die, so the last argument to name one may take its memory.
static void give_up_or_copy(Generator *g, const Node *argument, Register target,
                            bool is_tail_call) {
    const Symbol *owner = is_tail_call ? owner_named(g, argument) : NULL;
    FOR_EACH_NODE (later, argument->next) {
        owner = owner_named(g, later) == owner ? NULL : owner;
    }
    if (owner) {
        put(g->out, DO_CLEAR, home_of(g, owner)->reg, 0, 0);
    } else {
        put_at(g->out, (Site){argument->span.start, .type = argument->type}, DO_COPY, target,
               target, 0);
    }
}

Register gen_arguments(Generator *g, const Node *call, bool is_tail_call) {
    Hazards hazards = {.during = call_writes(g->effects, call)};
    FOR_EACH_NODE (argument, call->call.arguments) {
        hazards.before |= expression_writes(g->effects, argument);
    }
    Register kept = g->out->in_use.top;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        new_registers(g->out, handover_of(g, call, argument, parameter->variable.symbol, hazards) ==
                                  AS_STAND_IN);
    }
    const Register first = new_registers(g->out, 1 + node_count(call->call.arguments)) + 1;
    Register target = first;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Handover handover =
            handover_of(g, call, argument, parameter->variable.symbol, hazards);
        if (handover == AS_STAND_IN) {
            gen_stand_in(g, argument, parameter->variable.symbol, kept++, target++);
        } else {
            gen_argument(g, argument->kind == NODE_REFERENCE ? argument->operand : argument,
                         handover, target++);
        }
    }
    target = first;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Symbol *symbol = parameter->variable.symbol;
        const Handover handover = handover_of(g, call, argument, symbol, hazards);
        if (handover == AS_LATE) {
            put(g->out, DO_LOAD, target, target, 0);
        }
        if (handover != AS_VALUE &&
            owns_parameter(g->effects, call->call.symbol->declaration->routine, symbol)) {
            give_up_or_copy(g, argument, target, is_tail_call);
        }
        target++;
    }
    return first;
}

void gen_call(Generator *g, const Node *call, Register result) {
    const bool may_recurse = g->routine && may_close_a_cycle(g->routine->symbol, call->call.symbol);
    if (may_recurse && !g->first_descent) {
        g->first_descent = call;
    }
    const Site site = {call->anchor, .node = may_recurse ? g->first_descent : NULL};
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
