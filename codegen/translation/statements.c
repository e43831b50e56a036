// Statements. emit_command sends each kind to its own function.
#include "codegen/translation/emitter.h"

void emit_body(Emitter *e, Node *node) {
    if (node->kind != NODE_BLOCK) {
        emit_statement(e, node);
        return;
    }
    const uint32_t mark = resource_mark(e->b);
    FOR_EACH_NODE (statement, node->list) {
        emit_statement(e, statement);
    }
    mark_source(e->c, last_offset(node->span));
    release_since(e->b, mark);
}

static void emit_if(Emitter *e, Node *node) {
    begin_if(e->b, emit_condition(e, node->choice.condition));
    emit_body(e, node->choice.then);
    if (node->choice.otherwise) {
        begin_else(e->b);
        emit_body(e, node->choice.otherwise);
    }
    end_block(e->b);
}

static CExpr emit_subject(Emitter *e, Node *node) {
    const CExpr subject = emit_value(e, node);
    if (holds_memory(subject.type) && subject.reads) {
        return snapshot(e->b, subject, node->span.start);
    }
    return make_stable(e->b, subject);
}

static void emit_switch(Emitter *e, Node *node) {
    const CExpr subject = emit_subject(e, node->selection.subject);
    uint32_t open_blocks = 0;
    FOR_EACH_NODE (arm, node->selection.arms) {
        if (open_blocks > 0) {
            begin_else(e->b);
        }
        if (arm->guarded.condition) {
            mark_source(e->c, arm->span.start);
            e->held = subject;
            begin_if(e->b, emit_condition(e, arm->guarded.condition));
            open_blocks++;
        }
        emit_body(e, arm->guarded.body);
    }
    for (; open_blocks > 0; open_blocks--) {
        end_block(e->b);
    }
}

static void emit_command(Emitter *e, Node *node) {
    switch (node->kind) {
    case NODE_BLOCK:
        begin_block(e->b);
        emit_body(e, node);
        end_block(e->b);
        break;
    case NODE_ASSIGN:
        emit_assignment(e, node, false);
        break;
    case NODE_CALL:
        emit_call_statement(e, node);
        break;
    case NODE_IF:
        emit_if(e, node);
        break;
    case NODE_SWITCH:
        emit_switch(e, node);
        break;
    case NODE_WHILE:
        emit_while(e, node);
        break;
    case NODE_FOR:
        emit_for(e, node);
        break;
    case NODE_COUNT:
        emit_count(e, node);
        break;
    case NODE_RETURN:
        emit_return(e, node->operand);
        break;
    case NODE_PRINT:
        emit_print(e, node);
        break;
    case NODE_READ:
        emit_read(e, node);
        break;
    default:
        g_assert(node->kind == NODE_READ_LINE);
        emit_read_line(e, node);
    }
}

void emit_statement(Emitter *e, Node *node) {
    if (node->kind == NODE_VARIABLE || node->kind == NODE_CONSTANT) {
        emit_declaration(e, node);
        return;
    }
    const uint32_t mark = resource_mark(e->b);
    mark_source(e->c, node->span.start);
    emit_command(e, node);
    release_since(e->b, mark);
}
