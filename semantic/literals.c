// Numbers must fit the language's widths.
#include "semantic/checker.h"

#include <math.h>

const Type *check_integer(Checker *checker, Node *node, bool is_negated) {
    const Type *type = simple_type(TYPE_INTEGER);
    const int64_t largest = largest_integer(checker->language);
    const uint64_t magnitude = node->integer.magnitude;
    if (magnitude <= (uint64_t)largest) {
        node->integer.value = is_negated ? -(int64_t)magnitude : (int64_t)magnitude;
    } else if (is_negated && magnitude - 1 == (uint64_t)largest) {
        node->integer.value = -largest - 1;
    } else {
        report(checker->diagnostics, CODE_LITERAL_OUT_OF_RANGE, node->span,
               "this number does not fit in %s, which goes from %lld to %lld",
               type_text(checker, type), (long long)(-largest - 1), (long long)largest);
        return error_type();
    }
    return type;
}

const Type *check_real(Checker *checker, Node *node) {
    const Type *type = simple_type(TYPE_REAL);
    if (checker->language->real_bits == 32) {
        node->real = (float)node->real;
    }
    if (fabs(node->real) == HUGE_VAL) {
        report(checker->diagnostics, CODE_LITERAL_OUT_OF_RANGE, node->span,
               "this number is too large for %s", type_text(checker, type));
        return error_type();
    }
    return type;
}
