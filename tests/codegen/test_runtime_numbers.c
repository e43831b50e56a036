#include "tests/codegen/catch.h"

#include "codegen/runtime/integers.h"
#include "codegen/runtime/powers.h"

static void test_error_has_a_position(void) {
    rt_check_assigned(true, "n", HERE);
    ASSERT_FAILS(rt_check_assigned(false, "n", HERE), "program:3:14: runtime error: 'n' is read");
    ASSERT_FAILS(rt_fail(0, "%d", 7), "program: runtime error: 7\n");
}

// Every pair of these, against the compiler's own test for overflow.
static void test_overflow_at_the_edges(void) {
    static const rt_int edges[] = {
        RT_INT_MIN, RT_INT_MIN + 1, RT_INT_MIN / 2,     RT_INT_MIN / 2 - 1, -2, -1, 0, 1, 2,
        RT_INT_MAX, RT_INT_MAX - 1, RT_INT_MAX / 2 + 1, RT_INT_MAX / 2,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(edges) * G_N_ELEMENTS(edges); i++) {
        const rt_int a = edges[i / G_N_ELEMENTS(edges)];
        const rt_int b = edges[i % G_N_ELEMENTS(edges)];
        rt_int result = 0;
        const bool sum_overflows = __builtin_add_overflow(a, b, &result);
        g_assert_cmpint(RT_SUM_OVERFLOWS(a, b, &result), ==, sum_overflows);
        g_assert_cmpint(rt_can_step(a, b), ==, !sum_overflows);
        const bool difference_overflows = __builtin_sub_overflow(a, b, &result);
        g_assert_cmpint(RT_DIFFERENCE_OVERFLOWS(a, b, &result), ==, difference_overflows);
        const bool product_overflows = __builtin_mul_overflow(a, b, &result);
        g_assert_cmpint(RT_PRODUCT_OVERFLOWS(a, b, &result), ==, product_overflows);
    }
}

static void test_integer_results(void) {
    g_assert_cmpint(rt_add(RT_INT_MAX, -1, HERE), ==, RT_INT_MAX - 1);
    g_assert_cmpint(rt_add_natural(RT_INT_MAX - 2, 2, HERE), ==, RT_INT_MAX);
    g_assert_cmpint(rt_add_natural(RT_INT_MIN, RT_INT_MAX, HERE), ==, -1);
    g_assert_cmpint(rt_subtract(-1, RT_INT_MAX, HERE), ==, RT_INT_MIN);
    g_assert_cmpint(rt_multiply(-6, 7, HERE), ==, -42);
    g_assert_cmpint(rt_negate(RT_INT_MAX, HERE), ==, RT_INT_MIN + 1);
    g_assert_cmpint(rt_divide(-7, 2, HERE), ==, -3);
    g_assert_cmpint(rt_remainder(-7, 2, HERE), ==, -1);
    g_assert_cmpint(rt_remainder(RT_INT_MIN, -1, HERE), ==, 0);
    g_assert_cmpint(rt_power(0, 0, HERE), ==, 1);
    g_assert_cmpint(rt_power(-1, RT_INT_MAX, HERE), ==, -1);
    g_assert_cmpint(rt_power(-2, RT_INT_BITS - 1, HERE), ==, RT_INT_MIN);
    g_assert_cmpint(rt_int_to_char(65, HERE), ==, 'A');
    g_assert_cmpint(rt_step(-2, HERE), ==, -2);
}

static void test_integer_errors(void) {
    ASSERT_FAILS(rt_add(RT_INT_MAX, 1, HERE), "7 + 1 does not fit");
    ASSERT_FAILS(rt_add(RT_INT_MIN + 1, -3, HERE), "7 + -3 does not fit");
    ASSERT_FAILS(rt_add_natural(RT_INT_MAX - 2, 3, HERE), "5 + 3 does not fit");
    ASSERT_FAILS(rt_subtract(RT_INT_MIN, 1, HERE), "8 - 1 does not fit");
    ASSERT_FAILS(rt_multiply(RT_INT_MAX, 2, HERE), "7 * 2 does not fit");
    ASSERT_FAILS(rt_negate(RT_INT_MIN, HERE), "the opposite of -");
    ASSERT_FAILS(rt_divide(RT_INT_MIN, -1, HERE), "8 / -1 does not fit");
    ASSERT_FAILS(rt_divide(5, 0, HERE), "division by zero: the dividend is 5");
    ASSERT_FAILS(rt_remainder(6, 0, HERE), "division by zero: the dividend is 6");
    ASSERT_FAILS(rt_power(2, RT_INT_BITS - 1, HERE), "overflow: 2 raised to");
    ASSERT_FAILS(rt_power(2, -1, HERE), "negative exponent -1");
    ASSERT_FAILS(rt_int_to_char(128, HERE), "128 is not a character code");
    ASSERT_FAILS(rt_step(0, HERE), "step");
}

// A constant factor takes a path of its own, on either side.
static void test_products_with_a_constant(void) {
    volatile rt_int highest = RT_INT_MAX / 3;
    volatile rt_int lowest = RT_INT_MIN / 3;
    g_assert_cmpint(rt_multiply(highest, 3, HERE), ==, RT_INT_MAX - 1);
    g_assert_cmpint(rt_multiply(3, lowest, HERE), ==, RT_INT_MIN + 2);
    ASSERT_FAILS(rt_multiply(3, highest + 1, HERE), "overflow: 3 * ");
    ASSERT_FAILS(rt_multiply(lowest - 1, 3, HERE), "3 * 3 does not fit");
}

static void test_real_operations(void) {
    g_assert_cmpfloat(rt_divide_reals(1, 4, HERE), ==, 0.25);
    g_assert_cmpfloat(rt_real_power(4, -0.5F, HERE), ==, 0.5);
    g_assert_cmpint(rt_truncate(-2.75F, HERE), ==, -2);
    g_assert_cmpint(rt_truncate((rt_real)RT_INT_MIN, HERE), ==, RT_INT_MIN);
    ASSERT_FAILS(rt_truncate(-(rt_real)RT_INT_MIN, HERE), ".0 does not fit in an integer");
    ASSERT_FAILS(rt_truncate(NAN, HERE), "nan does not fit");
    ASSERT_FAILS(rt_divide_reals(2.5F, 0, HERE), "the dividend is 2.5");
    ASSERT_FAILS(rt_real_power(0, -1, HERE), "division by zero");
}

static void test_simple_texts(void) {
    ASSERT_TEXT(rt_int_text(0), "0");
    ASSERT_TEXT(rt_int_text(RT_INT_MIN),
                RT_INT_BITS == 64 ? "-9223372036854775808" : "-2147483648");
    ASSERT_TEXT(rt_bool_text(true), "true");
    ASSERT_TEXT(rt_bool_text(false), "false");
    ASSERT_TEXT(rt_char_text('x'), "x");
    ASSERT_TEXT(rt_fixed_text(2.675, 2), "2.67");
    ASSERT_TEXT(rt_fixed_text(-7.6, 0), "-8");
    ASSERT_TEXT(rt_fixed_text(-INFINITY, 2), "-inf");
    g_assert_cmpuint(rt_fixed_text(-DBL_MAX, 100).length, ==, 1 + 309 + 1 + 100);
}

// Each of these is the shortest text of the real that it reads as.
static void test_shortest_reals(void) {
    static const char *const texts[] = {
        "0.0",
        "-0.0",
        "3.0",
        "0.1",
        "-12.5",
        "0.000001",
        "1.5e-7",
        "100000000000000000000.0",
        "1.0e+21",
        "inf",
        "nan",
#if RT_REAL_BITS == 64
        "0.30000000000000004",
        "5.0e-324",
        "1.7976931348623157e+308",
        "5.684341886080802e-14", // 2^-44, whose nearest 16 digits do not read back
#else
        "16777216.0",
        "1.0e-45",
        "3.4028235e+38",
#endif
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        ASSERT_TEXT(rt_real_text(RT_STRING_TO_REAL(texts[i], NULL)), texts[i]);
    }
}

static void test_reals_read_back(void) {
    for (int i = 0; i < 2000; i++) {
        const rt_real value =
            (rt_real)ldexp(g_test_rand_double(), g_test_rand_int_range(-140, 120));
        const rt_string text = rt_real_text(value);
        g_autofree char *copy = g_strndup(text.bytes, text.length);
        g_assert_cmpfloat(RT_STRING_TO_REAL(copy, NULL), ==, value);
    }
}

static rt_decimal without_zeros(rt_decimal decimal) {
    for (; decimal.significand > 0 && decimal.significand % 10 == 0; decimal.significand /= 10) {
        decimal.exponent++;
    }
    return decimal;
}

static void assert_both_ways_agree(double wide) {
    const rt_decimal fast = without_zeros(rt_shortest((rt_real)wide));
    const rt_decimal tried = without_zeros(rt_shortest_by_trial((rt_real)wide));
    g_assert_cmpuint(fast.significand, ==, tried.significand);
    g_assert_cmpint(fast.exponent, ==, tried.exponent);
}

// Past both ends of the fast way's range, and on both sides of each power of two.
static void test_shortest_both_ways(void) {
    const double epsilon = RT_REAL_BITS == 64 ? DBL_EPSILON : FLT_EPSILON;
    for (int exponent = -45; exponent < 60; exponent++) {
        for (int i = -50; i <= 50; i++) {
            assert_both_ways_agree(ldexp(1 + i * epsilon / 2, exponent));
            assert_both_ways_agree(ldexp(g_test_rand_double_range(1, 2), exponent));
        }
    }
    for (int thousandths = 0; thousandths < 3000; thousandths++) {
        assert_both_ways_agree(thousandths / 1000.0);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/runtime/error-has-a-position", test_error_has_a_position);
    g_test_add_func("/runtime/overflow-at-the-edges", test_overflow_at_the_edges);
    g_test_add_func("/runtime/integer-results", test_integer_results);
    g_test_add_func("/runtime/integer-errors", test_integer_errors);
    g_test_add_func("/runtime/products-with-a-constant", test_products_with_a_constant);
    g_test_add_func("/runtime/real-operations", test_real_operations);
    g_test_add_func("/runtime/simple-texts", test_simple_texts);
    g_test_add_func("/runtime/shortest-reals", test_shortest_reals);
    g_test_add_func("/runtime/reals-read-back", test_reals_read_back);
    g_test_add_func("/runtime/shortest-both-ways", test_shortest_both_ways);
    return g_test_run();
}
