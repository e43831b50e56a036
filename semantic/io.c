// Statements that print and read.
#include "semantic/checker.h"

void check_print(Checker *checker, Node *node) {
    FOR_EACH_NODE (value, node->list) {
        check_expression(checker, value, ANY_VALUE);
    }
}

void check_decimals(Checker *checker, const Node *format) {
    if (format->format.decimals > MAX_DECIMALS) {
        report(checker->diagnostics, CODE_TOO_MANY_DECIMALS, format->span,
               "at most %d decimals can be shown", MAX_DECIMALS);
    }
}

const Type *check_format(Checker *checker, Node *node) {
    check_decimals(checker, node);
    expect_simple(checker, node->format.operand, TYPE_REAL, ROLE_FORMATTED);
    return simple_type(TYPE_STRING);
}

static void check_typed_place(Checker *checker, Node *node) {
    const Type *written = simple_type(node->cast.base);
    const Type *type = check_place(checker, node->cast.operand);
    if (!is_error(type) && type != written) {
        report(checker->diagnostics, CODE_WRONG_REPEATED_TYPE, node->span,
               "this variable has type %s, not %s", type_text(checker, type),
               type_text(checker, written));
    }
    unwrap(node, node->cast.operand);
}

void check_read(Checker *checker, Node *node) {
    const bool matches_line = node->kind == NODE_READ_LINE;
    FOR_EACH_NODE (item, node->list) {
        if (matches_line && item->kind == NODE_STRING) {
            item->type = simple_type(TYPE_STRING);
        } else if (item->kind == NODE_TYPED_PLACE) {
            check_typed_place(checker, item);
        } else if (check_place(checker, item)->kind == TYPE_ARRAY && matches_line) {
            report_whole_array(checker, item);
        }
        mark_written(checker, item);
    }
}
