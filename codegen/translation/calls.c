// Calls. The routine borrows a string or array argument, unless that could change during the call.
#include "codegen/translation/emitter.h"

static CExpr emit_argument(Emitter *e, Node *node, const Symbol *parameter) {
    if (node->kind == NODE_REFERENCE) {
        // Only its indices are evaluated now. The routine sees the value at the time of the call.
        CExpr place = place_value(e->b, evaluate_indices(e->b, locate(e, node->operand)));
        place.reads = 0;
        return place;
    }
    const CExpr value = emit_value(e, node);
    if (!effects_on(e->effects, parameter)->is_shared || can_move(value)) {
        return value;
    }
    // The routine may write to it, so it gets a temporary.
    return holds_memory(value.type) ? snapshot(e->b, value, node->span.start)
                                    : to_temp(e->b, value);
}

Operand *emit_arguments(Emitter *e, const Node *call) {
    const uint32_t count = node_count(call->call.arguments);
    Operand *arguments = ARENA_ARRAY(&e->c->arena, Operand, count);
    Operand *next = arguments;
    bool has_reference = false;
    FOR_EACH_NODE (argument, call->call.arguments) {
        has_reference |= argument->kind == NODE_REFERENCE;
    }
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const CExpr value = emit_argument(e, argument, parameter->variable.symbol);
        // A place passed by reference may be read for the call, so these writes must come first.
        *next++ =
            operand(e->b, value.writes && has_reference ? to_temp(e->b, value) : value, argument);
    }
    sequence(e->b, arguments, count);
    return arguments;
}

CExpr pass_argument(Emitter *e, const Routine *routine, const Symbol *parameter, Operand argument) {
    if (owns_parameter(e->effects, routine, parameter)) {
        return take(e->b, argument.value, argument.offset);
    }
    if (is_pointer(e->effects, parameter)) {
        argument.value.text = address_of(e->b, argument.value);
        argument.value.is_temporary = false;
    }
    return argument.value;
}

// Copies what the routine borrows and may also overwrite.
static void prepare_copies(Emitter *e, const Node *call, Operand *arguments, VarSet writes) {
    const Routine *routine = call->call.symbol->declaration->routine;
    Operand *next = arguments;
    FOR_EACH_NODE (parameter, routine->parameters) {
        if (holds_memory(parameter->type) && (next->value.reads & writes) &&
            !owns_parameter(e->effects, routine, parameter->variable.symbol)) {
            next->value = snapshot(e->b, next->value, next->offset);
        }
        next++;
    }
}

static void check_stack(Emitter *e, const Node *call) {
    e->function.recursive_call_count++;
    if (!e->function.has_checked_stack) {
        const bool is_small = effects_of(e->effects, e->function.routine->symbol)->is_small;
        emit_line(e->c, "%s(\"%s\", %s);", is_small ? "RT_CHECK_FLOOR" : "RT_CHECK_STACK",
                  call->call.name->text, c_position(e->c, call->anchor));
        assume(e->b, &e->function.has_checked_stack);
    }
}

// The call itself, whatever its result. `result` is the array that it fills, or NULL.
static CExpr emit_bare_call(Emitter *e, const Node *node, const char *result) {
    if (e->function.routine && may_close_a_cycle(e->function.routine->symbol, node->call.symbol)) {
        check_stack(e, node);
    }
    const Symbol *symbol = node->call.symbol;
    const Routine *routine = symbol->declaration->routine;
    const VarSet writes = call_writes(e->effects, node);
    Operand *arguments = emit_arguments(e, node);
    prepare_copies(e, node, arguments, writes);

    CExpr call = atom(e->b, symbol->type, NULL);
    call.depth = 1;
    const char **list =
        ARENA_ARRAY(&e->c->arena, const char *, node_count(routine->parameters) + 2);
    uint32_t count = 0;
    FOR_EACH_NODE (parameter, routine->parameters) {
        const CExpr argument = pass_argument(e, routine, parameter->variable.symbol, *arguments++);
        list[count++] = argument.text;
        include(&call, &argument);
    }
    list[count] = result;
    call.text = c_text(e->c, "%s(%s)", binding_of(e->b, symbol)->name, c_list(e->c, list));
    call.has_effect = true;
    call.writes |= writes != 0;
    note_writes(e->b, writes);
    FOR_EACH_ARGUMENT (argument, parameter, node) {
        if (argument->kind == NODE_REFERENCE &&
            effects_on(e->effects, parameter->variable.symbol)->is_written) {
            note_change(e->facts, root_symbol(argument), CHANGE_ANY);
        }
    }
    return call;
}

CExpr emit_call(Emitter *e, Node *node) {
    if (fills_result(e->b, node->call.symbol)) {
        const CExpr result = new_result(e->b, node->call.symbol, node->anchor);
        emit_line(e->c, "%s;", emit_bare_call(e, node, result.text).text);
        return result;
    }
    const CExpr call = emit_bare_call(e, node, NULL);
    return holds_memory(call.type) ? call_result(e->b, node->type, call.text) : call;
}

void emit_call_statement(Emitter *e, Node *node) {
    if (holds_memory(node->call.symbol->type)) {
        emit_call(e, node);
    } else {
        emit_line(e->c, "%s;", emit_bare_call(e, node, NULL).text);
    }
}
