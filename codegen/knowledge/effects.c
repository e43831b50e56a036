#include "codegen/knowledge/effects.h"

#include "ast/children.h"

// A shared parameter may be another name for any global, or for another shared parameter.
static const VarSet shared_aliases = (((VarSet)1 << GLOBAL_BITS) - 1) | (VarSet)1 << 63;

void note_written(Effects *effects, const Symbol *variable) {
    VariableEffects *known = effects_on(effects, variable);
    known->is_written = true;
    known->is_shared = variable->is_reference;
}

VarSet aliases_of(const Effects *effects, const Symbol *variable) {
    const VariableEffects *known = effects_on(effects, variable);
    if (known->is_shared) {
        return shared_aliases;
    }
    return known->is_written ? known->bit : 0;
}

VarSet call_writes(const Effects *effects, const Node *call) {
    VarSet writes = effects_of(effects, call->call.symbol)->writes;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        if (argument->kind == NODE_REFERENCE &&
            effects_on(effects, parameter->variable.symbol)->is_written) {
            writes |= aliases_of(effects, root_symbol(argument));
        }
    }
    return writes;
}

VarSet expression_writes(const Effects *effects, Node *node) {
    VarSet writes = node->kind == NODE_CALL ? call_writes(effects, node) : 0;
    if (node->kind == NODE_ASSIGN) {
        writes = aliases_of(effects, root_symbol(node->assign.target));
    }
    FOR_EACH_CHILD (child, node) {
        writes |= expression_writes(effects, child);
    }
    return writes;
}

bool starts_with_held(const Node *node) {
    while (node->kind == NODE_BINARY || node->kind == NODE_CONVERT) {
        node = node->kind == NODE_BINARY ? node->binary.left : node->operand;
    }
    return node->kind == NODE_HELD;
}

bool is_name_of(const Node *node, const Symbol *variable) {
    const Node *name = node->kind == NODE_REFERENCE ? node->operand : node;
    return name->kind == NODE_NAME && name->reference.symbol == variable;
}

ChangeKind assignment_change(const Node *assignment) {
    const Node *target = assignment->assign.target;
    const Node *value = assignment->assign.value;
    if (target->kind != NODE_NAME || value->kind != NODE_BINARY ||
        !is_name_of(value->binary.left, target->reference.symbol) ||
        value->binary.right->kind != NODE_INTEGER || value->binary.right->integer.value < 0) {
        return CHANGE_ANY;
    }
    if (value->binary.op == OP_ADD) {
        return CHANGE_UP;
    }
    return value->binary.op == OP_SUBTRACT ? CHANGE_DOWN : CHANGE_ANY;
}

bool is_pointer(const Effects *effects, const Symbol *parameter) {
    return effects_on(effects, parameter)->is_shared && parameter->type->kind != TYPE_ARRAY;
}

bool owns_parameter(const Effects *effects, const Routine *routine, const Symbol *parameter) {
    const VariableEffects *known = effects_on(effects, parameter);
    return holds_memory(parameter->type) && !known->is_shared &&
           (known->is_written ||
            (known->is_rebound && effects_of(effects, routine->symbol)->owns_rebound_parameters));
}

bool is_borrowable(const Node *node) {
    if (node->kind == NODE_CONDITIONAL) {
        return is_borrowable(node->choice.then) && is_borrowable(node->choice.otherwise);
    }
    return node->kind == NODE_STRING || place_root((Node *)node);
}
