// Whether control can reach the end of a function.
#include "semantic/flow.h"

static bool is_always_true(const Node *condition) {
    return condition->kind == NODE_BOOLEAN && condition->boolean;
}

static bool can_complete(const Node *node) {
    switch (node->kind) {
    case NODE_RETURN:
        return false;
    case NODE_BLOCK:
        FOR_EACH_NODE (statement, node->list) {
            if (!can_complete(statement)) {
                return false;
            }
        }
        return true;
    case NODE_IF:
        return !node->choice.otherwise || can_complete(node->choice.then) ||
               can_complete(node->choice.otherwise);
    case NODE_SWITCH: {
        bool has_default = false;
        FOR_EACH_NODE (arm, node->selection.arms) {
            if (can_complete(arm->guarded.body)) {
                return true;
            }
            has_default = !arm->guarded.condition;
        }
        return !has_default;
    }
    // No language has `break`, so only its condition ends a loop.
    case NODE_WHILE:
        return !is_always_true(node->guarded.condition);
    case NODE_FOR:
        return !is_always_true(node->stepped.condition);
    default:
        return true;
    }
}

// The `}` or the `end` that closes the routine.
static Span closing_token(const Source *source, const Node *routine) {
    uint32_t end = routine->span.end;
    while (g_ascii_isspace(source->text[end - 1])) {
        end--;
    }
    uint32_t start = end - 1;
    while (g_ascii_isalpha(source->text[start]) && g_ascii_isalpha(source->text[start - 1])) {
        start--;
    }
    return (Span){start, end};
}

void check_ends_in_return(Unit *unit, const Node *routine) {
    const Routine *parts = routine->routine;
    // Where the parser guessed, it may have skipped a `return` or put it in the wrong block.
    if (parts->result && !parts->body_is_expression && can_complete(parts->body) &&
        !diagnostics_distrusts(unit->diagnostics, routine->span)) {
        report(unit->diagnostics, CODE_MISSING_RETURN, closing_token(unit->source, routine),
               "'%s' can reach its end without a 'return'", parts->name->text);
        report_note(unit->diagnostics, parts->result->span,
                    "every path must return a value of type %s",
                    type_name(unit->language, &unit->arena, routine->type));
    }
}
