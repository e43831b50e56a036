// Leaving a routine: with its result, or by a tail call that starts it again.
#include "ast/children.h"
#include "codegen/bytecode/generator.h"

static void put_return(Generator *g, Register result) {
    const Symbol *routine = g->routine->symbol;
    put_event(g->out, EVENT_RETURN, (Site){.type = routine->type, .node = routine->declaration},
              result, NO_REGISTER);
    put_free(g->out, NULL);
    put(g->out, DO_RETURN, result, 0, 0);
}

static bool mentions(const Node *node, const Symbol *variable) {
    FOR_EACH_CHILD (child, node) {
        if (mentions(child, variable)) {
            return true;
        }
    }
    return is_name_of(node, variable);
}

static bool is_mentioned(const Node *list, const Symbol *variable) {
    while (list && !mentions(list, variable)) {
        list = list->next;
    }
    return list;
}

// True if no string or array changes hands, and no event shows the parameters on the way.
static bool can_rebind_in_place(const Generator *g, const Node *call) {
    bool can = !g->out->code->is_traced && !g->out->in_use.owned;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Symbol *symbol = parameter->variable.symbol;
        can &=
            is_name_of(argument, symbol) || (!holds_memory(symbol->type) && !symbol->is_reference);
    }
    return can;
}

// A new value goes straight into its parameter, unless a later argument needs the old one.
static void rebind_in_place(Generator *g, const Node *call) {
    Register *values = ARENA_ARRAY(g->arena, Register, node_count(call->call.arguments));
    Register *value = values;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Symbol *symbol = parameter->variable.symbol;
        *value = storage_of(g, symbol)->reg;
        if (!is_name_of(argument, symbol)) {
            *value = is_mentioned(argument->next, symbol) ? new_registers(g->out, 1) : *value;
            gen_value(g, argument, *value);
        }
        value++;
    }
    FOR_EACH_NODE (parameter, g->routine->parameters) {
        put_move(g->out, storage_of(g, parameter->variable.symbol)->reg, *values++);
    }
}

static void gen_tail_call(Generator *g, const Node *call) {
    if (can_rebind_in_place(g, call)) {
        rebind_in_place(g, call);
    } else {
        Register argument = gen_arguments(g, call, true);
        put_free(g->out, NULL);
        FOR_EACH_NODE (parameter, g->routine->parameters) {
            put_move(g->out, storage_of(g, parameter->variable.symbol)->reg, argument++);
        }
    }
    // The result of the tail call is also that of this call, so their shapes must agree.
    const Node *result = g->routine->result;
    if (result->type->kind == TYPE_ARRAY) {
        put_at(g->out, (Site){.offset = call->anchor}, DO_CHECK_SHAPE, gen_shape(g, result),
               g->result_shape, (int32_t)type_rank(result->type));
    }
    put_goto(g->out, &g->restart);
}

static Register gen_result(Generator *g, Node *node) {
    const Symbol *owner = owner_named(g, node);
    if (!owner && !needs_target(node)) {
        return gen_stored_value(g, node);
    }
    const Register result = new_registers(g->out, 1);
    if (owner) { // the variable is about to end, so it needs no copy
        gen_borrowed(g, node, result);
        put(g->out, DO_CLEAR, storage_of(g, owner)->reg, 0, 0);
    } else {
        gen_filled(g, node, g->result_shape, result);
    }
    return result;
}

static void return_logic(Generator *g, const Node *node) {
    const bool decisive = node->binary.op == OP_OR;
    Label undecided = {0};
    gen_jump_if(g, node->binary.left, !decisive, &undecided);
    const Register result = new_registers(g->out, 1);
    put_integer(g->out, result, decisive);
    put_return(g, result);
    place_label(g->out, &undecided);
    gen_return(g, node->binary.right);
}

// In a function whose body is an expression, each branch counts as a step, like a statement.
void gen_returned_step(Generator *g, Node *node) {
    if (node->kind != NODE_LET) {
        put_step(g->out, EVENT_STATEMENT, node->span);
    }
    gen_return(g, node);
}

static bool may_loop(const Generator *g, const Node *value) {
    if (value->kind == NODE_CONDITIONAL) {
        return may_loop(g, value->choice.then) || may_loop(g, value->choice.otherwise);
    }
    return value->kind == NODE_LET ? may_loop(g, value->let.value)
                                   : is_tail_call(g->effects, value);
}

// A base case goes last, so that the passes of a tail recursion need not jump over it.
static void return_choice(Generator *g, const Node *node) {
    Node *then = node->choice.then;
    Node *otherwise = node->choice.otherwise;
    const bool is_then_last = !may_loop(g, then) && may_loop(g, otherwise);
    Label last = {0};
    gen_test(g, node->choice.condition, is_then_last, &last);
    const Node *earlier_call = g->recursive_call;
    gen_returned_step(g, is_then_last ? otherwise : then);
    g->recursive_call = earlier_call;
    place_label(g->out, &last);
    gen_returned_step(g, is_then_last ? then : otherwise);
}

void gen_return(Generator *g, Node *value) {
    const InUse mark = g->out->in_use;
    if (!value) {
        const Register zero = new_registers(g->out, 1);
        if (g->routine->symbol->type->kind != TYPE_VOID) {
            gen_zero(g, g->routine->symbol->type, zero);
        }
        put_return(g, zero);
    } else if (value->kind == NODE_LET) {
        gen_constants(g, value);
        gen_returned_step(g, value->let.value);
    } else if (value->kind == NODE_CONDITIONAL) {
        return_choice(g, value);
    } else if (is_logical(value)) {
        return_logic(g, value);
    } else if (is_tail_call(g->effects, value)) {
        gen_tail_call(g, value);
    } else {
        const Register result = gen_result(g, value);
        if (value->type->kind == TYPE_ARRAY && !needs_target(value)) {
            gen_shape_check(g, value, result, g->routine->result, g->result_shape);
        }
        put_return(g, result);
    }
    end_scope(g->out, mark);
}
