#include "codegen/effects.h"

#include "codegen/propagation.h"

// A shared parameter may stand for any global, or for the same variable as another one.
static const Places shared_places = (((Places)1 << GLOBAL_BITS) - 1) | (Places)1 << 63;

Places places_of(const Effects *effects, const Symbol *variable) {
    const VariableEffects *known = effects_on(effects, variable);
    if (known->is_shared) {
        return shared_places;
    }
    return known->is_written ? known->place : 0;
}

Places call_writes(const Effects *effects, const Node *call) {
    Places writes = effects_of(effects, call->call.symbol)->writes;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        if (argument->kind == NODE_REFERENCE &&
            effects_on(effects, parameter->variable.symbol)->is_written) {
            writes |= places_of(effects, root_symbol(argument));
        }
    }
    return writes;
}

bool is_name_of(const Node *node, const Symbol *variable) {
    const Node *name = node->kind == NODE_REFERENCE ? node->operand : node;
    return name->kind == NODE_NAME && name->reference.symbol == variable;
}

const Write *loop_writes(const Effects *effects, const Node *loop, uint32_t *count) {
    const Span *span = g_hash_table_lookup(effects->loops, loop);
    *count = span ? span_length(*span) : 0;
    return span ? &g_array_index(effects->writes, Write, span->start) : NULL;
}

Change assignment_change(const Node *assignment) {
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

bool is_tail_call(const Effects *effects, const Routine *routine, const Node *node) {
    if (node->kind != NODE_CALL || node->call.symbol != routine->symbol) {
        return false;
    }
    // What is shared must outlive the pass that is ending.
    FOR_EACH_ARGUMENT (argument, parameter, node) {
        const Symbol *root = argument->kind == NODE_REFERENCE ? root_symbol(argument) : NULL;
        if (effects_on(effects, parameter->variable.symbol)->is_shared &&
            !(root && (root->is_global || effects_on(effects, root)->is_shared))) {
            return false;
        }
    }
    return true;
}

// True if a string or array argument stays as it is, and alive, for the rest of the routine.
static bool outlives_the_pass(const Effects *effects, const Routine *routine, Node *argument) {
    const Symbol *root = root_symbol(argument);
    if (!root) {
        return argument->kind == NODE_STRING;
    }
    Places writes = effects_of(effects, routine->symbol)->writes;
    FOR_EACH_NODE (parameter, routine->parameters) {
        writes |= places_of(effects, parameter->variable.symbol);
    }
    return (root->is_global || root->kind == SYMBOL_PARAMETER) &&
           !(places_of(effects, root) & writes);
}

static void note_tail_call(Effects *effects, const Routine *routine, const Node *call) {
    RoutineEffects *known = effects_of(effects, routine->symbol);
    known->has_tail_calls = true;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        VariableEffects *target = effects_on(effects, parameter->variable.symbol);
        if (!is_name_of(argument, parameter->variable.symbol)) {
            target->is_rebound = true;
            known->owns_rebound_parameters |= holds_memory(parameter->type) && !target->is_shared &&
                                              !outlives_the_pass(effects, routine, argument);
        }
    }
}

// Whether it is one depends on what is shared, which is known only once all calls are followed.
static void settle_tail_call(Effects *effects, const CallSite *site) {
    const Routine *routine = site->caller->declaration->routine;
    if (is_tail_call(effects, routine, site->call)) {
        note_tail_call(effects, routine, site->call);
    } else {
        note_recursion(effects, site);
    }
}

Effects *effects_new(Unit *unit) {
    Effects *effects = g_new0(Effects, 1);
    effects->variables = ARENA_ARRAY(&unit->arena, VariableEffects, unit->symbol_count);
    effects->routines = ARENA_ARRAY(&unit->arena, RoutineEffects, unit->symbol_count);
    effects->writes = g_array_new(FALSE, FALSE, sizeof(Write));
    effects->loops = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(CallSite));
    survey_program(effects, unit->program, calls);
    follow_calls(effects, calls, unit->symbol_count);
    for (uint32_t i = 0; i < calls->len; i++) {
        const CallSite *site = &g_array_index(calls, CallSite, i);
        if (site->may_be_tail_call) {
            settle_tail_call(effects, site);
        }
    }
    return effects;
}

void effects_free(Effects *effects) {
    g_hash_table_unref(effects->loops);
    g_array_unref(effects->writes);
    g_free(effects);
}
