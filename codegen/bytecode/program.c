// The whole program: the code that starts it, then its routines.
#include "codegen/bytecode/generator.h"
#include "codegen/bytecode/superinstructions.h"

// Returns where the routine's code starts. `node` is NULL for the code that starts the program.
static uint32_t begin_frame(Generator *g, const Node *node) {
    g->routine = node ? node->routine : NULL;
    g->recursive_call = NULL;
    g->out->frame_size = 0;
    g->out->is_unreachable = false;
    g->out->statement = node ? node->span : span_at(0);
    put_at(g->out, (Site){.node = node}, DO_FRAME, 0, 0, 0);
    return g->out->code->instructions->len - 1;
}

static void end_frame(Generator *g, uint32_t start) {
    end_scope(g->out, (InUse){0});
    instruction_at(g->out->code, start)->a = g->out->frame_size;
    g->out->code->largest_frame = MAX(g->out->code->largest_frame, g->out->frame_size);
}

static void gen_parameters(Generator *g, uint32_t start) {
    FOR_EACH_NODE (node, g->routine->parameters) {
        const Symbol *parameter = node->variable.symbol;
        gen_storage(g, parameter);
        Storage *storage = storage_of(g, parameter);
        storage->is_owner = owns_parameter(g->effects, g->routine, parameter);
        if (storage->is_owner) {
            mark_owned(g->out, storage->reg, parameter->type);
        }
        begin_lifetime(g->out, parameter, start);
    }
}

// A tail call jumps to `restart`, and so skips what comes before that.
static void gen_prologue(Generator *g, const Node *node) {
    const Site site = {.node = node};
    put_event(g->out, EVENT_CALL, site, NO_REGISTER, NO_REGISTER);
    if (g->routine->result) {
        g->result_shape = gen_shape(g, g->routine->result);
    }
    Label body = {0};
    if (g->out->code->is_traced) {
        put_goto(g->out, &body);
    }
    g->restart = loop_label(g->out);
    put_event(g->out, EVENT_TAIL_CALL, site, NO_REGISTER, NO_REGISTER);
    place_label(g->out, &body);
}

static uint32_t gen_routine(Generator *g, const Node *node) {
    const uint32_t start = begin_frame(g, node);
    gen_parameters(g, start);
    gen_prologue(g, node);
    if (g->routine->body_is_expression) {
        gen_returned_step(g, g->routine->body);
    } else {
        gen_statement(g, g->routine->body);
        gen_return(g, NULL);
    }
    end_frame(g, start);
    return start;
}

static void gen_globals(Generator *g, const Unit *unit) {
    FOR_EACH_NODE_IN (node, unit->globals) {
        gen_storage(g, node->variable.symbol);
    }
    FOR_EACH_NODE_IN (node, unit->globals) {
        const InUse mark = g->out->in_use;
        const Register reg = storage_of(g, node->variable.symbol)->reg;
        g->out->statement = node->span;
        if (is_allocated_early(g->effects, node->variable.symbol)) {
            put_new(g->out, (Site){node->anchor, .type = node->type}, reg,
                    gen_known_shape(g, node->type));
        } else if (node->type->kind == TYPE_CHARACTER) {
            gen_zero(g, node->type, reg);
        }
        end_scope(g->out, mark);
    }
    FOR_EACH_NODE_IN (node, unit->globals) {
        gen_declaration(g, node);
    }
}

static void gen_entry_call(Generator *g, const Node *entry, Register status) {
    const Routine *routine = entry->routine;
    const uint32_t count = node_count(routine->parameters);
    g->out->statement = entry->span;
    if (g->language->entry.takes_arguments) {
        put_at(g->out, (Site){.offset = entry->anchor}, DO_CHECK_ARGUMENTS, (int32_t)count, 0, 0);
    }
    const Register first = new_registers(g->out, 1 + count) + 1;
    Register argument = first;
    FOR_EACH_NODE (parameter, routine->parameters) {
        put(g->out, DO_ARGUMENT, argument, argument - first, 0);
        put_at(g->out, (Site){parameter->anchor, .type = parameter->type}, DO_PARSE, argument,
               argument, 0);
        argument++;
    }
    put_at(g->out, (Site){.offset = NO_OFFSET}, DO_CALL, status, first,
           (int32_t)routine->symbol->id);
}

static void gen_start(Generator *g, const Unit *unit) {
    const uint32_t start = begin_frame(g, NULL);
    gen_globals(g, unit);
    const Register status = new_registers(g->out, 1);
    if (unit->entry) {
        gen_entry_call(g, unit->entry, status);
    }
    if (!unit->entry || unit->entry->routine->symbol->type->kind == TYPE_VOID) {
        put_integer(g->out, status, 0);
    }
    put(g->out, DO_END, status, 0, 0);
    end_frame(g, start);
}

// Turns each routine's id into the distance to its code, and gives every jump its target.
static void link_jumps(Bytecode *code, const uint32_t *starts) {
    for (uint32_t i = 0; i < code->instructions->len; i++) {
        Instruction *jump = instruction_at(code, i);
        if (jump->op == DO_CALL) {
            jump->c = (int32_t)starts[jump->c] - (int32_t)i;
        }
        if (operands_of(jump->op)[2] == 'j') {
            jump->target = jump + jump->c;
        }
    }
}

Bytecode *bytecode_new(Unit *unit, bool is_traced) {
    Bytecode *code = g_new(Bytecode, 1);
    *code = (Bytecode){
        .unit = unit,
        .instructions = g_array_new(FALSE, FALSE, sizeof(Instruction)),
        .sites = g_array_new(FALSE, FALSE, sizeof(Site)),
        .lifetimes = g_array_new(FALSE, FALSE, sizeof(Lifetime)),
        .storage = ARENA_ARRAY(&unit->arena, Storage, unit->symbol_count),
        .is_traced = is_traced,
    };
    Effects *effects = effects_new(unit);
    g_autoptr(GArray) variables = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    Assembler out = {.code = code, .variables = variables};
    Generator g = {unit->language, effects, &out, .arena = &unit->arena};

    uint32_t *starts = ARENA_ARRAY(&unit->arena, uint32_t, unit->symbol_count);
    gen_start(&g, unit);
    FOR_EACH_NODE_IN (node, unit->routines) {
        if (node->routine->body) {
            starts[node->routine->symbol->id] = gen_routine(&g, node);
        }
    }
    link_jumps(code, starts);
    choose_handlers(code);
    effects_free(effects);
    return code;
}

void bytecode_free(Bytecode *code) {
    g_array_unref(code->lifetimes);
    g_array_unref(code->sites);
    g_array_unref(code->instructions);
    g_free(code);
}
