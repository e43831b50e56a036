// Blocks, choices and loops.
#include "semantic/checker.h"
#include "semantic/fold.h"

void check_statements(Checker *checker, Node *list) {
    FOR_EACH_NODE (statement, list) {
        checker->listed = statement;
        check_statement(checker, statement);
    }
}

static void check_block(Checker *checker, Node *node) {
    const ScopeNumber outer = symtab_open(checker->table, SCOPE_BLOCK, node);
    check_statements(checker, node->list);
    symtab_close(checker->table, outer);
}

static void check_condition(Checker *checker, Node *condition) {
    expect_simple(checker, condition, TYPE_BOOLEAN, ROLE_CONDITION);
}

// A case is a value to compare with the subject or, unless the subject is a boolean, a condition.
static void check_case(Checker *checker, Node *condition, const Type *subject) {
    const Type *type = check_expression(checker, condition, ANY_VALUE);
    if (type->kind == TYPE_BOOLEAN && subject->kind != TYPE_BOOLEAN) {
        return;
    }
    Node *value = wrap(checker, condition, NODE_BINARY, NULL);
    condition->binary.op = OP_EQUAL;
    condition->binary.left = new_held(checker->unit, value->span, subject);
    condition->binary.right = value;
    condition->type = apply_binary(checker, condition);
}

static void check_switch(Checker *checker, Node *node) {
    const Type *subject = check_expression(checker, node->selection.subject, ANY_VALUE);
    if (subject->kind == TYPE_ARRAY) {
        report_whole_array(checker, node->selection.subject);
        subject = error_type();
    }
    FOR_EACH_NODE (arm, node->selection.arms) {
        if (arm->guarded.condition) {
            check_case(checker, arm->guarded.condition, subject);
        }
        check_statement(checker, arm->guarded.body);
    }
}

static void check_limit_and_step(Checker *checker, const CountedLoop *loop) {
    expect_simple(checker, loop->limit, TYPE_INTEGER, ROLE_LOOP_BOUND);
    if (!loop->step) {
        return;
    }
    expect_simple(checker, loop->step, TYPE_INTEGER, ROLE_LOOP_BOUND);
    int64_t step = 0;
    if (fold_integer(checker->language, loop->step, &step) && step == 0) {
        report(checker->diagnostics, CODE_ZERO_STEP, loop->step->span,
               "a step of zero never reaches the limit");
    }
}

// What is evaluated once comes before the counter exists, and does not see it.
static void check_counted_loop(Checker *checker, Node *node) {
    const CountedLoop *loop = node->counted;
    expect_simple(checker, loop->start, TYPE_INTEGER, ROLE_LOOP_BOUND);
    if (!loop->reevaluates) {
        check_limit_and_step(checker, loop);
    }
    const ScopeNumber outer = checker->table->scope;
    if (loop->declaration) {
        symtab_open(checker->table, SCOPE_LOOP, node);
        check_statement(checker, loop->declaration);
    }
    check_place(checker, loop->counter);
    require(checker, loop->counter, simple_type(TYPE_INTEGER), ROLE_LOOP_BOUND, NULL);
    mark_written(checker, loop->counter);
    if (loop->reevaluates) {
        check_limit_and_step(checker, loop);
    }
    check_statement(checker, loop->body);
    if (loop->declaration) {
        symtab_close(checker->table, outer);
    }
}

void check_statement(Checker *checker, Node *node) {
    switch (node->kind) {
    case NODE_VARIABLE:
    case NODE_CONSTANT:
        check_variable(checker, node);
        break;
    case NODE_BLOCK:
        check_block(checker, node);
        break;
    case NODE_ASSIGN:
        node->type = check_assignment(checker, node);
        break;
    case NODE_CALL:
        node->type = check_call(checker, node, NULL);
        break;
    case NODE_IF:
        check_condition(checker, node->choice.condition);
        check_statement(checker, node->choice.then);
        if (node->choice.otherwise) {
            check_statement(checker, node->choice.otherwise);
        }
        break;
    case NODE_SWITCH:
        check_switch(checker, node);
        break;
    case NODE_WHILE:
        check_condition(checker, node->guarded.condition);
        check_statement(checker, node->guarded.body);
        warn_of_endless_loop(checker, node->guarded.condition);
        break;
    case NODE_FOR:
        check_statement(checker, node->stepped.start);
        check_condition(checker, node->stepped.condition);
        check_statement(checker, node->stepped.update);
        check_statement(checker, node->stepped.body);
        warn_of_endless_loop(checker, node->stepped.condition);
        break;
    case NODE_COUNT:
        check_counted_loop(checker, node);
        break;
    case NODE_RETURN:
        check_return(checker, node);
        break;
    case NODE_PRINT:
        check_print(checker, node);
        break;
    case NODE_PRINT_FORMAT:
        check_print_format(checker, node);
        break;
    case NODE_READ:
    case NODE_READ_LINE:
        check_read(checker, node);
        break;
    default: // what did not parse
        break;
    }
}
