// Loops whose condition nothing in them can change. The checker goes through the text in order and
// notes where it last met each write, so whatever it noted past the condition is in the loop.
#include "ast/children.h"
#include "semantic/checker.h"

typedef struct {
    const Checker *checker;
    uint32_t start;       // of the loop's condition
    const Node *variable; // the one that the loop should most likely change
} Loop;

static bool may_be_written(const Loop *loop, const Symbol *symbol) {
    const Checker *checker = loop->checker;
    const bool by_alias = symbol->is_reference ? checker->last_shared_write > loop->start
                                               : checker->last_reference_write > loop->start;
    return symbol->last_write > loop->start || symbol->is_doubted ||
           (symbol_is_shared(symbol) && (by_alias || checker->last_call > loop->start));
}

static bool may_change(Loop *loop, const Node *node) {
    if (node->kind == NODE_CALL || node->kind == NODE_INPUT) {
        return true;
    }
    if (node->kind == NODE_BINARY) { // nearly every condition, so it takes the short way
        return may_change(loop, node->binary.left) || may_change(loop, node->binary.right);
    }
    if (node->kind == NODE_NAME && node->reference.symbol->kind != SYMBOL_CONSTANT) {
        // An array is more often the limit, as in `tamanho(v) > i`, than what is meant to change.
        if (!loop->variable || loop->variable->reference.symbol->type->kind == TYPE_ARRAY) {
            loop->variable = node;
        }
        return may_be_written(loop, node->reference.symbol);
    }
    FOR_EACH_CHILD (child, node) {
        if (may_change(loop, child)) {
            return true;
        }
    }
    return false;
}

// Any error but a syntax error whose repair is certain may have hidden a write.
static bool may_hide_write(const Checker *checker) {
    return checker->unit->damage->len > 0 ||
           (diagnostics_has_mistakes(checker->diagnostics) &&
            checker->diagnostics->error_count > checker->syntax_error_count);
}

// A condition with no variable is meant to be constant.
void warn_of_endless_loop(Checker *checker, const Node *condition) {
    Loop loop = {checker, condition->span.start, NULL};
    if (!may_hide_write(checker) && checker->last_return < loop.start &&
        !may_change(&loop, condition) && loop.variable) {
        report(checker->diagnostics, CODE_ENDLESS_LOOP, condition->span,
               "nothing in this loop changes its condition, so once entered it never ends");
        report_note(checker->diagnostics, loop.variable->span,
                    "the loop never gives '%s' a new value", loop.variable->reference.name->text);
    }
}
