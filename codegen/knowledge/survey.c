#include "codegen/knowledge/survey.h"

#include "ast/children.h"

enum {
    MOST_SMALL_NODES = 48
};

typedef struct {
    Effects *effects;
    const Routine *routine;
    GArray *calls; // CallSite
    uint32_t global_scalars;
    uint32_t global_memories;
    uint32_t locals;
    size_t size; // the routine's nodes; one that needs a large frame counts as many
    // A routine that does both may have to copy the string or the array.
    bool names_memory;
    bool assigns;
    bool has_met_routine;
} EffectsWalk;

static void survey_node(EffectsWalk *survey, Node *node);

static void survey_list(EffectsWalk *survey, Node *list) {
    FOR_EACH_NODE (node, list) {
        survey_node(survey, node);
    }
}

static void log_write(EffectsWalk *survey, const Symbol *variable, ChangeKind change) {
    if (variable->type->kind == TYPE_INTEGER) {
        g_array_append_vals(survey->effects->writes, &(Write){variable, change}, 1);
    }
}

static void survey_write(EffectsWalk *survey, Node *place, ChangeKind change) {
    Effects *effects = survey->effects;
    const Symbol *variable = root_symbol(place);
    log_write(survey, variable, change);
    note_written(effects, variable);
    survey->assigns = true;
    if (survey->routine && variable->is_global) {
        effects_of(effects, survey->routine->symbol)->writes |= effects_on(effects, variable)->bit;
    }
}

static VarSet next_bit(EffectsWalk *survey, const Symbol *variable) {
    if (!variable->is_global) {
        return (VarSet)1 << (GLOBAL_BITS + survey->locals++ % LOCAL_BITS);
    }
    if (holds_memory(variable->type)) {
        return (VarSet)1 << (GLOBAL_SCALAR_BITS + survey->global_memories++ % GLOBAL_MEMORY_BITS);
    }
    return (VarSet)1 << (survey->global_scalars++ % GLOBAL_SCALAR_BITS);
}

static void survey_declaration(EffectsWalk *survey, Node *node) {
    VariableEffects *known = effects_on(survey->effects, node->variable.symbol);
    known->bit = next_bit(survey, node->variable.symbol);
    survey->effects->has_late_globals |=
        node->variable.symbol->is_global && survey->has_met_routine;
    if (node->kind != NODE_PARAMETER) {
        survey_list(survey, node->variable.written_type);
        known->is_in_own_initializer = true;
        survey_list(survey, node->variable.initializer);
        known->is_in_own_initializer = false;
    }
}

static void survey_name(EffectsWalk *survey, const Symbol *variable) {
    VariableEffects *known = effects_on(survey->effects, variable);
    known->is_named_in_own_initializer |= known->is_in_own_initializer;
    if (survey->routine && variable->is_global) {
        effects_of(survey->effects, survey->routine->symbol)->reads |= known->bit;
    }
}

// `node` is in tail position: its value is the routine's result, with nothing left to do.
static void mark_tail_calls(EffectsWalk *survey, Node *node) {
    if (node->kind == NODE_LET) {
        mark_tail_calls(survey, node->let.value);
    } else if (node->kind == NODE_CONDITIONAL) {
        mark_tail_calls(survey, node->choice.then);
        mark_tail_calls(survey, node->choice.otherwise);
    } else if (is_logical(node)) {
        mark_tail_calls(survey, node->binary.right);
    } else if (node->kind == NODE_CALL && node->call.symbol == survey->routine->symbol) {
        g_hash_table_add(survey->effects->tail_calls, node);
    }
}

static void survey_routine(EffectsWalk *survey, const Routine *routine) {
    survey->has_met_routine = true;
    if (routine->body) {
        survey->routine = routine;
        survey->size = 0;
        survey->names_memory = survey->assigns = false;
        survey_list(survey, routine->parameters);
        survey_list(survey, routine->result);
        survey_node(survey, routine->body);
        if (routine->body_is_expression) {
            mark_tail_calls(survey, routine->body);
        }
        effects_of(survey->effects, routine->symbol)->is_small =
            survey->size <= MOST_SMALL_NODES && !(survey->names_memory && survey->assigns);
        survey->routine = NULL;
    }
}

// Notes which writes are in the loop. Its start runs only once, so it is left out.
static void survey_loop(EffectsWalk *survey, Node *node) {
    survey->effects->may_take_long = true;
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
    FOR_EACH_CHILD (child, node) {
        if (child != start) {
            survey_node(survey, child);
        }
    }
    span.end = survey->effects->writes->len;
    if (span_length(span) > 0) {
        g_hash_table_insert(survey->effects->loops, node, g_memdup2(&span, sizeof span));
    }
}

// Such a node makes no string or array, and stands for two words at most.
static bool only_names_memory(const Node *node) {
    const bool is_name =
        node->kind == NODE_NAME || node->kind == NODE_PARAMETER || node->kind == NODE_REFERENCE;
    return is_name && node->type && holds_memory(node->type) && type_rank(node->type) <= 1;
}

static bool needs_large_frame(const EffectsWalk *survey, const Node *node) {
    if (node->kind == NODE_CALL && survey->routine &&
        node->call.symbol != survey->routine->symbol) {
        return true;
    }
    return node->kind == NODE_PRINT || (node->type && holds_memory(node->type));
}

static void survey_node(EffectsWalk *survey, Node *node) {
    if (survey->size <= MOST_SMALL_NODES) {
        const bool is_name = only_names_memory(node);
        survey->names_memory |= is_name;
        survey->size += !is_name && needs_large_frame(survey, node) ? MOST_SMALL_NODES : 1;
    }
    switch (node->kind) {
    case NODE_NAME:
        survey_name(survey, node->reference.symbol);
        return;
    case NODE_ROUTINE:
        prefetch_after(node);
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
        survey->effects->may_take_long = true;
        g_array_append_vals(survey->calls, &(CallSite){.caller = survey->routine, .call = node}, 1);
        break;
    case NODE_RETURN:
        if (survey->routine && node->operand) {
            mark_tail_calls(survey, node->operand);
        }
        break;
    default:
        break;
    }
    FOR_EACH_CHILD (child, node) {
        survey_node(survey, child);
    }
}

void survey_program(Effects *effects, Node *program, GArray *calls) {
    survey_list(&(EffectsWalk){.effects = effects, .calls = calls}, program->list);
}
