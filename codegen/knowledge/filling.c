// Whether an expression can be evaluated straight into an array, with no temporary.
#include "codegen/knowledge/effects.h"

#include "ast/children.h"

bool needs_target(const Node *node) {
    switch (node->kind) {
    case NODE_LET:
        return needs_target(node->let.value);
    case NODE_CONDITIONAL:
        return needs_target(node->choice.then) || needs_target(node->choice.otherwise);
    case NODE_ARRAY:
        return node->type->length == LENGTH_UNKNOWN;
    default:
        return node->kind == NODE_COMPREHENSION;
    }
}

// An array about to be overwritten by comprehensions, and the indices of those entered so far.
typedef struct {
    const Effects *effects;
    const Symbol *array;
    const Symbol *indices[MAX_DIMENSIONS];
    uint32_t index_count;
    bool is_whole; // not just a row of `array`
} Overwrite;

// True for `v[i]` in `v << [i | ...]`: that element is read before it is written.
static bool is_current_element(const Overwrite *overwrite, const Node *node) {
    if (!overwrite->is_whole || node->type->kind == TYPE_ARRAY) {
        return false;
    }
    uint32_t count = overwrite->index_count;
    for (; node->kind == NODE_INDEX && count > 0; node = node->index.array) {
        if (!is_name_of(node->index.position, overwrite->indices[--count])) {
            return false;
        }
    }
    return count == 0 && is_name_of(node, overwrite->array);
}

static bool may_read_old_value(const Overwrite *overwrite, const Node *node) {
    const VarSet variables = effects_on(overwrite->effects, overwrite->array)->bit;
    if (node->kind == NODE_NAME) {
        return node->reference.symbol == overwrite->array || node->reference.symbol->is_reference;
    }
    if ((node->kind == NODE_LENGTH && node->operand->kind == NODE_NAME) ||
        (node->kind == NODE_INDEX && is_current_element(overwrite, node))) {
        return false;
    }
    if (node->kind == NODE_CALL &&
        (effects_of(overwrite->effects, node->call.symbol)->reads & variables)) {
        return true;
    }
    FOR_EACH_CHILD (child, node) {
        if (may_read_old_value(overwrite, child)) {
            return true;
        }
    }
    return false;
}

bool can_fill_in_place(const Effects *effects, const Symbol *array, bool is_whole,
                       const Node *node) {
    Overwrite overwrite = {effects, array, .is_whole = is_whole};
    for (; node->kind == NODE_COMPREHENSION; node = node->comprehension.element) {
        overwrite.indices[overwrite.index_count++] = node->comprehension.index->variable.symbol;
    }
    return !array->is_reference && !may_read_old_value(&overwrite, node);
}
