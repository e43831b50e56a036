// Leaving a routine: with its result, or by a tail call that starts it again.
#include "codegen/translation/emitter.h"

// A jump out of the routine ends its variables, so their memory can be moved instead of copied.
// Other paths still need them, so `forbid_move` undoes this.
static void allow_move(CExpr value, GPtrArray *movable) {
    if (value.owner && !value.owner->is_temporary) {
        value.owner->is_temporary = true;
        g_ptr_array_add(movable, value.owner);
    }
}

static void forbid_move(const GPtrArray *movable) {
    for (uint32_t i = 0; i < movable->len; i++) {
        Resource *resource = g_ptr_array_index(movable, i);
        resource->is_temporary = false;
        resource->is_moved = false;
    }
}

// The new value of a parameter, in a temporary, or NULL if it keeps the one that it has.
static const char *prepare_rebinding(Emitter *e, const Symbol *parameter, Operand argument) {
    const char *name = binding_of(e->b, parameter)->name;
    const CExpr value = pass_argument(e, e->function.routine, parameter, argument);
    if (g_str_equal(value.text, name)) {
        return NULL;
    }
    if (value.is_temporary) {
        return value.text;
    }
    const char *temporary = new_temporary(e->c);
    emit_line(e->c, "%s %s%s = %s;", c_type(e->b, parameter->type),
              is_pointer(e->effects, parameter) ? "*" : "", temporary, value.text);
    return temporary;
}

static void emit_tail_call(Emitter *e, const Node *call) {
    const Routine *routine = e->function.routine;
    Operand *arguments = emit_arguments(e, call);
    g_autoptr(GPtrArray) movable = g_ptr_array_new();
    Operand *next = arguments;
    FOR_EACH_NODE (parameter, routine->parameters) {
        allow_move(next->value, movable);
        next->value.text = prepare_rebinding(e, parameter->variable.symbol, *next);
        next++;
    }
    release_before_jump(e->b, 0);
    forbid_move(movable);

    next = arguments;
    FOR_EACH_NODE (parameter, routine->parameters) {
        if (next->value.text) {
            emit_line(e->c, "%s = %s;", binding_of(e->b, parameter->variable.symbol)->name,
                      next->value.text);
            learn(e->facts, parameter->variable.symbol, e->facts->limits);
        }
        next++;
    }
    // The result of the tail call is also that of this call, so their shapes must agree.
    check_shape(e->b, emit_shape(e, routine->result), e->function.result_shape, call->anchor);
    jump(e->b, "goto restart;");
}

static void return_value(Emitter *e, Node *node) {
    const uint32_t mark = resource_mark(e->b);
    const Type *type = e->function.routine->symbol->type;
    const Shape shape = e->function.result_shape;
    CExpr value =
        needs_target(node) ? emit_filled(e, type, shape, node) : emit_shaped(e, node, shape);
    g_autoptr(GPtrArray) movable = g_ptr_array_new();
    if (!needs_exit_chain(e->b, mark)) {
        allow_move(value, movable);
    }
    value = take(e->b, value, node->span.start);
    if (value.depth > 0 && must_release_since(e->b, 0)) {
        value = to_temp(e->b, value);
    }
    leave(e->b, mark, value.text);
    forbid_move(movable);
}

static void return_logical(Emitter *e, Node *node) {
    const bool is_and = node->binary.op == OP_AND;
    const Condition left = emit_condition(e, node->binary.left);
    begin_if(e->b, is_and ? opposite(e->b, left) : left);
    leave(e->b, resource_mark(e->b), is_and ? "false" : "true");
    end_block(e->b);
    emit_return(e, node->binary.right);
}

static void return_expression(Emitter *e, Node *node) {
    const Routine *routine = e->function.routine;
    mark_source(e->c, node->span.start);
    if (node->kind == NODE_LET) {
        emit_constants(e, node);
        emit_return(e, node->let.value);
    } else if (node->kind == NODE_CONDITIONAL) {
        begin_if(e->b, emit_condition(e, node->choice.condition));
        emit_return(e, node->choice.then);
        end_block(e->b);
        emit_return(e, node->choice.otherwise);
    } else if (is_logical(node) && effects_of(e->effects, routine->symbol)->has_tail_calls) {
        return_logical(e, node);
    } else if (is_tail_call(e->effects, node)) {
        emit_tail_call(e, node);
    } else if (fills_result(e->b, routine->symbol)) {
        fill(e, result_parameter(e->b, routine->symbol), node);
        emit_return(e, NULL);
    } else {
        return_value(e, node);
    }
}

void emit_return(Emitter *e, Node *value) {
    if (value) {
        const uint32_t mark = resource_mark(e->b);
        return_expression(e, value);
        release_since(e->b, mark);
        return;
    }
    const Symbol *routine = e->function.routine->symbol;
    const Type *type = routine->type;
    if (type->kind == TYPE_VOID || fills_result(e->b, routine)) {
        leave(e->b, resource_mark(e->b), NULL);
    } else {
        const char *cast = holds_memory(type) ? c_text(e->c, "(%s)", c_type(e->b, type)) : "";
        leave(e->b, resource_mark(e->b), c_text(e->c, "%s%s", cast, c_zero(e->b, type)));
    }
}
