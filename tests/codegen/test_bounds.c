// A wrong bound drops a check that was needed, so bounds are tried at random on a tiny type.
#include "codegen/knowledge/bounds.h"

#include <glib.h>

enum {
    LOWEST = -8,
    HIGHEST = 7,
    TRIALS = 200000,
};

// A value, and something true about it.
typedef struct {
    int64_t value;
    Bounds bounds;
} Sample;

static int64_t any_between(int64_t low, int64_t high) {
    return g_test_rand_int_range((int)low, (int)high + 1);
}

static Sample any_sample(int64_t base) {
    const int64_t value = any_between(LOWEST, HIGHEST);
    Bounds bounds = between(g_test_rand_bit() ? value : any_between(LOWEST, value),
                            g_test_rand_bit() ? value : any_between(value, HIGHEST));
    if (g_test_rand_bit()) {
        bounds.base = 1;
        bounds.is_exact = g_test_rand_bit();
        bounds.offset = (int32_t)(value - base + (bounds.is_exact ? 0 : any_between(0, 2)));
    }
    return (Sample){value, bounds};
}

static void assert_holds(Bounds bounds, int64_t value, int64_t base) {
    g_assert_true(may_be(bounds, value));
    g_assert_true(bounds.base == 0 || value <= base + bounds.offset);
    g_assert_true(!bounds.is_exact || (bounds.base != 0 && value == base + bounds.offset));
}

// Out of the type's range if the operation fails.
static int64_t apply(Operator op, int64_t a, int64_t b) {
    switch (op) {
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return b == 0 ? INT64_MAX : a / b;
    default:
        return b == 0 ? INT64_MAX : a % b;
    }
}

static void test_operations(void) {
    static const Operator ops[] = {OP_ADD, OP_SUBTRACT, OP_MULTIPLY, OP_DIVIDE, OP_REMAINDER};
    const Bounds limits = between(LOWEST, HIGHEST);
    for (size_t i = 0; i < TRIALS; i++) {
        const Operator op = ops[i % G_N_ELEMENTS(ops)];
        const int64_t base = any_between(LOWEST, HIGHEST);
        const Sample a = any_sample(base);
        const Sample b = any_sample(base);
        Bounds result;
        const bool always_succeeds = bounds_operate(op, a.bounds, b.bounds, limits, &result);
        const int64_t value = apply(op, a.value, b.value);
        if (may_be(limits, value)) {
            assert_holds(result, value, base);
        } else {
            g_assert_false(always_succeeds);
        }
    }
}

static void test_comparisons(void) {
    for (size_t i = 0; i < TRIALS; i++) {
        const int64_t base = any_between(LOWEST, HIGHEST);
        const Sample a = any_sample(base);
        const Sample b = any_sample(base);
        const bool holds[OPERATOR_COUNT] = {
            [OP_EQUAL] = a.value == b.value,  [OP_NOT_EQUAL] = a.value != b.value,
            [OP_LESS] = (a.value < b.value),  [OP_LESS_OR_EQUAL] = a.value <= b.value,
            [OP_GREATER] = a.value > b.value, [OP_GREATER_OR_EQUAL] = a.value >= b.value,
        };
        for (Operator op = OP_EQUAL; IS_COMPARISON(op); op++) {
            if (holds[op]) {
                assert_holds(bounds_narrow(a.bounds, op, b.bounds), a.value, base);
            }
        }
        g_assert_true(holds[OP_LESS] || !is_surely_less(a.bounds, b.bounds));
        g_assert_true(holds[OP_EQUAL] || !is_surely_equal(a.bounds, b.bounds));
        assert_holds(bounds_union(a.bounds, b.bounds), a.value, base);
        assert_holds(bounds_union(a.bounds, b.bounds), b.value, base);
        const ChangeKind change = holds[OP_LESS] ? CHANGE_UP : CHANGE_DOWN;
        assert_holds(bounds_after(a.bounds, change, between(LOWEST, HIGHEST)), b.value, base);
    }
}

static void test_widest_integers(void) {
    const Bounds all = between(INT64_MIN, INT64_MAX);
    Bounds result;
    g_assert_false(bounds_operate(OP_SUBTRACT, between(0, 0), all, all, &result));
    g_assert_cmpint(result.low, ==, -INT64_MAX);
    g_assert_cmpint(result.high, ==, INT64_MAX);
    g_assert_false(
        bounds_operate(OP_MULTIPLY, between(0, INT64_MAX), between(-2, -1), all, &result));
    g_assert_cmpint(result.low, ==, INT64_MIN);
    g_assert_cmpint(result.high, ==, 0);
    g_assert_true(
        bounds_operate(OP_ADD, bounds_narrow(all, OP_LESS, all), between(1, 1), all, &result));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bounds/operations", test_operations);
    g_test_add_func("/bounds/comparisons", test_comparisons);
    g_test_add_func("/bounds/widest-integers", test_widest_integers);
    return g_test_run();
}
