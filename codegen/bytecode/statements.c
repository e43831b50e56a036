// Statements. gen_statement sends each kind to its own function.
#include "codegen/bytecode/generator.h"

void gen_branch(Generator *g, Node *node) {
    const Node *earlier_call = g->recursive_call;
    const InUse mark = g->out->in_use;
    gen_statement(g, node);
    end_scope(g->out, mark);
    g->recursive_call = earlier_call;
}

static void gen_if(Generator *g, const Node *node) {
    Label otherwise = {0};
    Label end = {0};
    gen_test(g, node->choice.condition, false, &otherwise);
    gen_branch(g, node->choice.then);
    if (node->choice.otherwise) {
        put_goto(g->out, &end);
        place_label(g->out, &otherwise);
        gen_branch(g, node->choice.otherwise);
    }
    place_label(g->out, node->choice.otherwise ? &end : &otherwise);
}

static void gen_switch(Generator *g, const Node *node) {
    const Register subject = gen_operand(g, node->selection.subject, ~(VarSet)0);
    Label end = {0};
    FOR_EACH_NODE (arm, node->selection.arms) {
        Label next = {0};
        if (arm->guarded.condition) {
            put_step(g->out, EVENT_STATEMENT, arm->span);
            g->held = subject;
            gen_test(g, arm->guarded.condition, false, &next);
        }
        gen_branch(g, arm->guarded.body);
        put_goto(g->out, &end);
        place_label(g->out, &next);
    }
    place_label(g->out, &end);
}

static void gen_call_statement(Generator *g, const Node *node) {
    const Register result = new_registers(g->out, 1);
    gen_call(g, node, result);
    mark_owned(g->out, result, node->call.symbol->type);
}

// A statement that counts as one step.
static void gen_command(Generator *g, Node *node) {
    put_step(g->out, EVENT_STATEMENT, node->span);
    switch (node->kind) {
    case NODE_ASSIGN:
        gen_assignment(g, node, NO_REGISTER);
        break;
    case NODE_CALL:
        gen_call_statement(g, node);
        break;
    case NODE_IF:
        gen_if(g, node);
        break;
    case NODE_SWITCH:
        gen_switch(g, node);
        break;
    case NODE_COUNT:
        gen_count(g, node);
        break;
    case NODE_RETURN:
        gen_return(g, node->operand);
        break;
    case NODE_PRINT:
        gen_print(g, node);
        break;
    case NODE_READ:
        gen_read(g, node);
        break;
    default:
        g_assert(node->kind == NODE_READ_LINE);
        gen_read_line(g, node);
    }
}

void gen_statement(Generator *g, Node *node) {
    const InUse mark = g->out->in_use;
    g->out->statement = node->span;
    switch (node->kind) {
    case NODE_VARIABLE:
    case NODE_CONSTANT:
        gen_declaration(g, node);
        return; // it lasts to the end of its block
    case NODE_BLOCK:
        FOR_EACH_NODE (statement, node->list) {
            gen_statement(g, statement);
        }
        g->out->statement = (Span){last_offset(node->span), node->span.end};
        break;
    case NODE_WHILE:
        gen_while(g, node->guarded.condition, node->guarded.body, NULL);
        break;
    case NODE_FOR:
        gen_statement(g, node->stepped.start);
        gen_while(g, node->stepped.condition, node->stepped.body, node->stepped.update);
        break;
    default:
        gen_command(g, node);
    }
    end_scope(g->out, mark);
}
