// Working out effects: survey the tree, follow the calls, then sort those that recurse.
#include "codegen/knowledge/survey.h"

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

static void note_recursion(Effects *effects, const CallSite *site) {
    if (may_close_a_cycle(site->caller, site->callee)) {
        RoutineEffects *caller = effects_of(effects, site->caller);
        caller->may_close_a_cycle = effects->has_recursion = true;
        caller->is_recursive |= site->callee == site->caller;
        effects->has_forward_calls |= site->callee != site->caller;
    }
}

// Whether it is a tail call depends on what is shared, which is known once all calls are followed.
static void sort_call(Effects *effects, const CallSite *site) {
    const Routine *routine = site->caller->declaration->routine;
    if (site->may_be_tail_call && is_tail_call(effects, routine, site->call)) {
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
        if (site->caller) {
            sort_call(effects, site);
        }
    }
    return effects;
}

void effects_free(Effects *effects) {
    g_hash_table_unref(effects->loops);
    g_array_unref(effects->writes);
    g_free(effects);
}
