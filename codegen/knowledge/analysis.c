// Works out the effects: surveys the tree, follows the calls, and then finds the recursive ones.
#include "codegen/knowledge/survey.h"

// True if a string or array argument is neither changed nor freed until the routine returns.
static bool outlives_tail_call(const Effects *effects, const Routine *routine, Node *argument) {
    const Symbol *root = root_symbol(argument);
    if (!root) {
        return argument->kind == NODE_STRING;
    }
    VarSet writes = effects_of(effects, routine->symbol)->writes;
    FOR_EACH_NODE (parameter, routine->parameters) {
        writes |= aliases_of(effects, parameter->variable.symbol);
    }
    return (root->is_global || root->kind == SYMBOL_PARAMETER) &&
           !(aliases_of(effects, root) & writes);
}

static void note_tail_call(Effects *effects, const Routine *routine, const Node *call) {
    RoutineEffects *known = effects_of(effects, routine->symbol);
    known->has_tail_calls = true;
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        VariableEffects *target = effects_on(effects, parameter->variable.symbol);
        if (!is_name_of(argument, parameter->variable.symbol)) {
            target->is_rebound = true;
            known->owns_rebound_parameters |= holds_memory(parameter->type) && !target->is_shared &&
                                              !outlives_tail_call(effects, routine, argument);
        }
    }
}

// A tail call ends the routine's locals, so it cannot pass one that must stay shared.
static bool shares_a_local(const Effects *effects, const Node *call) {
    FOR_EACH_ARGUMENT (argument, parameter, call) {
        const Symbol *root = argument->kind == NODE_REFERENCE ? root_symbol(argument) : NULL;
        if (effects_on(effects, parameter->variable.symbol)->is_shared &&
            !(root && (root->is_global || effects_on(effects, root)->is_shared))) {
            return true;
        }
    }
    return false;
}

// This comes last, since what is shared is known only when all the calls have been followed.
static void classify_call(Effects *effects, const Routine *caller, Node *call) {
    const Symbol *callee = call->call.symbol;
    if (is_tail_call(effects, call) && !shares_a_local(effects, call)) {
        note_tail_call(effects, caller, call);
    } else if (may_close_a_cycle(caller->symbol, callee)) {
        g_hash_table_remove(effects->tail_calls, call);
        RoutineEffects *known = effects_of(effects, caller->symbol);
        known->may_close_a_cycle = effects->has_recursion = true;
        known->is_recursive |= callee == caller->symbol;
        effects->has_forward_calls |= callee != caller->symbol;
    }
}

Effects *effects_new(Unit *unit) {
    Effects *effects = g_new0(Effects, 1);
    effects->variables = ARENA_ARRAY(&unit->arena, VariableEffects, unit->symbol_count);
    effects->routines = ARENA_ARRAY(&unit->arena, RoutineEffects, unit->symbol_count);
    effects->writes = g_array_new(FALSE, FALSE, sizeof(Write));
    effects->loops = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    effects->tail_calls = g_hash_table_new(NULL, NULL);

    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(CallSite));
    survey_program(effects, unit->program, calls);
    follow_calls(effects, calls, unit->symbol_count);
    for (uint32_t i = 0; i < calls->len; i++) {
        const CallSite *site = &g_array_index(calls, CallSite, i);
        if (site->caller) {
            classify_call(effects, site->caller, site->call);
        }
    }
    return effects;
}

void effects_free(Effects *effects) {
    g_hash_table_unref(effects->tail_calls);
    g_hash_table_unref(effects->loops);
    g_array_unref(effects->writes);
    g_free(effects);
}
