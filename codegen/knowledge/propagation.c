// A worklist algorithm: a call is followed again only when something that it depends on changes.
// Going over all the calls until nothing changes could take quadratic time.
#include "codegen/knowledge/survey.h"

static const VarSet all_globals = ((VarSet)1 << GLOBAL_BITS) - 1;

typedef struct Dependent {
    struct Dependent *next;
    CallSite *site;
} Dependent;

typedef struct {
    Effects *effects;
    Dependent **dependents; // by the id of a routine or a variable
    GPtrArray *waiting;     // CallSite
    Arena arena;
} Propagation;

static void depend_on(Propagation *propagation, const Symbol *symbol, CallSite *site) {
    Dependent *dependent = ARENA_NEW(&propagation->arena, Dependent);
    *dependent = (Dependent){propagation->dependents[symbol->id], site};
    propagation->dependents[symbol->id] = dependent;
}

static void note_dependencies(Propagation *propagation, CallSite *site) {
    depend_on(propagation, site->call->call.symbol, site);
    FOR_EACH_ARGUMENT (argument, parameter, site->call) {
        if (argument->kind == NODE_REFERENCE) {
            depend_on(propagation, root_symbol(argument), site);
            depend_on(propagation, parameter->variable.symbol, site);
        }
    }
}

static void revisit(Propagation *propagation, const Symbol *changed) {
    for (const Dependent *each = propagation->dependents[changed->id]; each; each = each->next) {
        if (each->site->is_done) {
            each->site->is_done = false;
            g_ptr_array_add(propagation->waiting, each->site);
        }
    }
}

static void add_to_caller(Propagation *propagation, const CallSite *site, VarSet reads,
                          VarSet writes) {
    RoutineEffects *caller =
        site->caller ? effects_of(propagation->effects, site->caller->symbol) : NULL;
    if (caller && ((reads & ~caller->reads) || (writes & ~caller->writes))) {
        caller->reads |= reads;
        caller->writes |= writes;
        revisit(propagation, site->caller->symbol);
    }
}

static void pass_write_up(Propagation *propagation, const CallSite *site, const Symbol *variable) {
    const VariableEffects *known = effects_on(propagation->effects, variable);
    if (!known->is_written) {
        note_written(propagation->effects, variable);
        revisit(propagation, variable);
    }
    add_to_caller(propagation, site, 0, known->bit & all_globals);
}

static void follow_references(Propagation *propagation, const CallSite *site) {
    const Effects *effects = propagation->effects;
    const VarSet writes = call_writes(effects, site->call);
    FOR_EACH_ARGUMENT (argument, parameter, site->call) {
        if (argument->kind != NODE_REFERENCE) {
            continue;
        }
        const Symbol *root = root_symbol(argument);
        VariableEffects *inside = effects_on(effects, parameter->variable.symbol);
        if (inside->is_written) {
            pass_write_up(propagation, site, root);
        } else if (!inside->is_shared && (aliases_of(effects, root) & writes)) {
            inside->is_shared = true;
            revisit(propagation, parameter->variable.symbol);
        }
    }
}

static void follow(Propagation *propagation, CallSite *site) {
    site->is_done = true;
    const RoutineEffects *callee = effects_of(propagation->effects, site->call->call.symbol);
    add_to_caller(propagation, site, callee->reads, callee->writes);
    follow_references(propagation, site);
}

void follow_calls(Effects *effects, GArray *calls, uint32_t symbol_count) {
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();
    Propagation propagation = {.effects = effects, .waiting = waiting};
    propagation.dependents = ARENA_ARRAY(&propagation.arena, Dependent *, symbol_count);
    for (uint32_t i = 0; i < calls->len; i++) {
        CallSite *site = &g_array_index(calls, CallSite, i);
        note_dependencies(&propagation, site);
        follow(&propagation, site);
    }
    while (waiting->len > 0) {
        follow(&propagation, g_ptr_array_steal_index(waiting, waiting->len - 1));
    }
    arena_clear(&propagation.arena);
}
