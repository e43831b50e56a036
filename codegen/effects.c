#include "codegen/effects.h"

#include "ast/children.h"
#include "codegen/identifiers.h"

// How the bits of Places are dealt out. Global strings and arrays have the most, since a false
// match costs them a copy.
enum {
    GLOBAL_SCALAR_BITS = 8,
    GLOBAL_MEMORY_BITS = 39,
    GLOBAL_BITS = GLOBAL_SCALAR_BITS + GLOBAL_MEMORY_BITS,
    LOCAL_BITS = 16,
};
static const Places global_places = ((Places)1 << GLOBAL_BITS) - 1;
// A shared parameter may stand for any global, or for the same variable as another one.
static const Places shared_places = (((Places)1 << GLOBAL_BITS) - 1) | (Places)1 << 63;

typedef struct {
    const Routine *caller; // NULL in the initializer of a global
    Node *call;
    bool is_in_tail_position;
} CallSite;

typedef struct {
    Effects *effects;
    const Routine *routine;
    GArray *calls; // CallSite
    uint32_t global_scalars;
    uint32_t global_holders;
    uint32_t locals;
    bool has_met_routine;
} Survey;

Places places_of(const Effects *effects, const Symbol *variable) {
    const VariableEffects *known = effects_on(effects, variable);
    if (known->is_shared) {
        return shared_places;
    }
    return known->is_written ? known->place : 0;
}

static const Symbol *root_symbol(Node *node) {
    const Node *root = place_root(node->kind == NODE_REFERENCE ? node->operand : node);
    return root ? root->reference.symbol : NULL;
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

bool passes_itself(const Node *argument, const Symbol *parameter) {
    const Node *passed = argument->kind == NODE_REFERENCE ? argument->operand : argument;
    return passed->kind == NODE_NAME && passed->reference.symbol == parameter;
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
        !passes_itself(value->binary.left, target->reference.symbol) ||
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

// What the tree says outright

static void survey_node(Survey *survey, Node *node, bool is_tail);

static void survey_list(Survey *survey, Node *list) {
    FOR_EACH_NODE (node, list) {
        survey_node(survey, node, false);
    }
}

static void note_name(Survey *survey, const Name *name) {
    Effects *effects = survey->effects;
    effects->highest_temporary = MAX(effects->highest_temporary, temporary_number(name->text));
}

static void note_written(Effects *effects, const Routine *writer, const Symbol *variable) {
    VariableEffects *known = effects_on(effects, variable);
    known->is_written = true;
    known->is_shared = variable->is_reference;
    if (writer && variable->is_global) {
        effects_of(effects, writer->symbol)->writes |= known->place;
    }
}

static void log_write(Survey *survey, const Symbol *variable, Change change) {
    if (variable->type->kind == TYPE_INTEGER) {
        g_array_append_vals(survey->effects->writes, &(Write){variable, change}, 1);
    }
}

static void survey_write(Survey *survey, Node *place, Change change) {
    log_write(survey, root_symbol(place), change);
    note_written(survey->effects, survey->routine, root_symbol(place));
}

static Places deal_place(Survey *survey, const Symbol *variable) {
    if (!variable->is_global) {
        return (Places)1 << (GLOBAL_BITS + survey->locals++ % LOCAL_BITS);
    }
    if (holds_memory(variable->type)) {
        return (Places)1 << (GLOBAL_SCALAR_BITS + survey->global_holders++ % GLOBAL_MEMORY_BITS);
    }
    return (Places)1 << (survey->global_scalars++ % GLOBAL_SCALAR_BITS);
}

static void survey_declaration(Survey *survey, Node *node) {
    VariableEffects *known = effects_on(survey->effects, node->variable.symbol);
    note_name(survey, node->variable.name);
    known->place = deal_place(survey, node->variable.symbol);
    survey->effects->has_late_globals |=
        node->variable.symbol->is_global && survey->has_met_routine;
    if (node->kind != NODE_PARAMETER) {
        survey_list(survey, node->variable.written_type);
        known->is_in_own_initializer = true;
        survey_list(survey, node->variable.initializer);
        known->is_in_own_initializer = false;
    }
}

static void survey_name(Survey *survey, const Symbol *variable) {
    VariableEffects *known = effects_on(survey->effects, variable);
    known->is_named_in_own_initializer |= known->is_in_own_initializer;
    if (survey->routine && variable->is_global) {
        effects_of(survey->effects, survey->routine->symbol)->reads |= known->place;
    }
}

static void survey_routine(Survey *survey, const Routine *routine) {
    note_name(survey, routine->name);
    survey->has_met_routine = true;
    if (routine->body) {
        survey->routine = routine;
        survey_list(survey, routine->parameters);
        survey_list(survey, routine->result);
        survey_node(survey, routine->body, routine->body_is_expression);
        survey->routine = NULL;
    }
}

// A loop's start comes before its passes, and is no part of them.
static void survey_loop(Survey *survey, Node *node) {
    const Node *start = NULL;
    if (node->kind == NODE_COUNT) {
        start = node->counted->start;
        survey_list(survey, node->counted->start);
        survey_write(survey, node->counted->counter, CHANGE_ANY);
    } else if (node->kind == NODE_FOR) {
        start = node->stepped.start;
        survey_list(survey, node->stepped.start);
    }
    Span span = {.start = survey->effects->writes->len};
    const Children children = node_children(node);
    for (uint32_t i = 0; i < children.count; i++) {
        if (children.lists[i] != start) {
            survey_list(survey, children.lists[i]);
        }
    }
    span.end = survey->effects->writes->len;
    if (span_length(span) > 0) {
        g_hash_table_insert(survey->effects->loops, node, g_memdup2(&span, sizeof span));
    }
}

// The child whose value, when it is evaluated at all, is the node's own.
static bool gives_result(const Node *node, const Node *child) {
    switch (node->kind) {
    case NODE_CONDITIONAL:
        return child != node->choice.condition;
    case NODE_LET:
        return child == node->let.value;
    case NODE_BINARY:
        return child == node->binary.right &&
               (node->binary.op == OP_AND || node->binary.op == OP_OR);
    default:
        return false;
    }
}

static void survey_node(Survey *survey, Node *node, bool is_tail) {
    switch (node->kind) {
    case NODE_NAME:
        survey_name(survey, node->reference.symbol);
        return;
    case NODE_ROUTINE:
        survey_routine(survey, node->routine);
        return;
    case NODE_PARAMETER:
    case NODE_VARIABLE:
    case NODE_CONSTANT:
        survey_declaration(survey, node);
        return;
    case NODE_WHILE:
    case NODE_FOR:
    case NODE_COUNT:
    case NODE_COMPREHENSION:
        survey_loop(survey, node);
        return;
    case NODE_ASSIGN:
        survey_write(survey, node->assign.target, assignment_change(node));
        break;
    case NODE_READ:
    case NODE_READ_LINE:
        FOR_EACH_NODE (item, node->list) {
            if (item->kind != NODE_STRING) {
                survey_write(survey, item, CHANGE_ANY);
            }
        }
        break;
    case NODE_REFERENCE:
        log_write(survey, root_symbol(node), CHANGE_ANY);
        break;
    case NODE_CALL:
        g_array_append_vals(survey->calls, &(CallSite){survey->routine, node, is_tail}, 1);
        break;
    default:
        break;
    }
    const Children children = node_children(node);
    for (uint32_t i = 0; i < children.count; i++) {
        FOR_EACH_NODE (child, children.lists[i]) {
            survey_node(survey, child,
                        node->kind == NODE_RETURN || (is_tail && gives_result(node, child)));
        }
    }
}

// What follows through calls

// Returns true if anything was learnt.
static bool propagate(Effects *effects, const CallSite *site) {
    bool has_learnt = false;
    if (site->caller) {
        RoutineEffects *caller = effects_of(effects, site->caller->symbol);
        const RoutineEffects *callee = effects_of(effects, site->call->call.symbol);
        const Places writes = callee->writes;
        has_learnt = (callee->reads & ~caller->reads) || (writes & ~caller->writes);
        caller->reads |= callee->reads;
        caller->writes |= writes;
    }
    const Places writes = call_writes(effects, site->call);
    FOR_EACH_ARGUMENT (argument, parameter, site->call) {
        if (argument->kind != NODE_REFERENCE) {
            continue;
        }
        const Symbol *root = root_symbol(argument);
        VariableEffects *inside = effects_on(effects, parameter->variable.symbol);
        if (inside->is_written) {
            const VariableEffects *outside = effects_on(effects, root);
            has_learnt |= !outside->is_written ||
                          (site->caller && (outside->place & global_places &
                                            ~effects_of(effects, site->caller->symbol)->writes));
            note_written(effects, site->caller, root);
        } else if (!inside->is_shared && (places_of(effects, root) & writes)) {
            has_learnt = inside->is_shared = true;
        }
    }
    return has_learnt;
}

// Writes travel from callee to caller and sharing the other way, so the sweeps alternate.
static void propagate_all(Effects *effects, const GArray *calls) {
    for (bool has_learnt = true, is_forward = true; has_learnt; is_forward = !is_forward) {
        has_learnt = false;
        for (uint32_t i = 0; i < calls->len; i++) {
            const uint32_t next = is_forward ? i : calls->len - 1 - i;
            has_learnt |= propagate(effects, &g_array_index(calls, CallSite, next));
        }
    }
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
        if (!passes_itself(argument, parameter->variable.symbol)) {
            target->is_rebound = true;
            known->owns_rebound_parameters |= holds_memory(parameter->type) && !target->is_shared &&
                                              !outlives_the_pass(effects, routine, argument);
        }
    }
}

static void note_recursion(Effects *effects, const CallSite *site) {
    const Node *caller = site->caller->symbol->declaration;
    const Node *callee = site->call->call.symbol->declaration;
    if (site->is_in_tail_position && is_tail_call(effects, site->caller, site->call)) {
        note_tail_call(effects, site->caller, site->call);
    } else {
        effects_of(effects, site->caller->symbol)->is_recursive |= callee == caller;
        effects->has_forward_calls |= callee->span.start > caller->span.start;
        effects->has_recursion |= callee->span.start >= caller->span.start;
    }
}

Effects *effects_new(const Unit *unit) {
    Effects *effects = g_new0(Effects, 1);
    effects->variables = g_new0(VariableEffects, unit->symbol_count);
    effects->routines = g_new0(RoutineEffects, unit->symbol_count);
    effects->writes = g_array_new(FALSE, FALSE, sizeof(Write));
    effects->loops = g_hash_table_new_full(NULL, NULL, NULL, g_free);

    g_autoptr(GArray) calls = g_array_new(FALSE, FALSE, sizeof(CallSite));
    survey_list(&(Survey){.effects = effects, .calls = calls}, unit->program->list);
    propagate_all(effects, calls);
    for (uint32_t i = 0; i < calls->len; i++) {
        const CallSite *site = &g_array_index(calls, CallSite, i);
        if (site->caller) {
            note_recursion(effects, site);
        }
    }
    return effects;
}

void effects_free(Effects *effects) {
    g_hash_table_unref(effects->loops);
    g_array_unref(effects->writes);
    g_free(effects->routines);
    g_free(effects->variables);
    g_free(effects);
}
