#include "tests/codegen/catch.h"

#include "codegen/runtime/arrays.h"
#include "codegen/runtime/native/stack.h"

static void test_comparing_and_counting(void) {
    g_assert_cmpint(rt_compare((rt_string){0}, RT_TEXT("")), ==, 0);
    g_assert_cmpint(rt_compare(RT_TEXT("ab"), RT_TEXT("abc")), <, 0);
    g_assert_cmpint(rt_compare(RT_TEXT("é"), RT_TEXT("z")), >, 0);
    g_assert_cmpint(rt_count_characters(RT_TEXT("ação")), ==, 4);
}

static void test_longest_sharer_grows_in_place(void) {
    const rt_string start = rt_keep(RT_TEXT("ab"), HERE);
    const rt_string longer = rt_append(rt_retain(start), RT_TEXT("c"), HERE);
    const rt_string other = rt_append_char(rt_retain(start), 'd', HERE);
    g_assert_true(longer.bytes == start.bytes);
    ASSERT_TEXT(start, "ab");
    ASSERT_TEXT(longer, "abc");
    ASSERT_TEXT(other, "abd");
    g_assert_cmpuint(rt_buffer_of(start)->users, ==, 2);
    rt_release(other);
    free(rt_buffer_of(start));
}

static void test_appending_seldom_grows_the_buffer(void) {
    rt_string string = rt_keep(RT_TEXT("x"), HERE);
    int growths = 0;
    for (int i = 0; i < 100000; i++) {
        const uint32_t capacity = rt_buffer_of(string)->capacity;
        string = rt_append(rt_append(string, RT_TEXT(""), HERE), RT_TEXT("x"), HERE);
        growths += rt_buffer_of(string)->capacity != capacity;
    }
    g_assert_cmpuint(string.length, ==, 100001);
    g_assert_cmpint(growths, <, 20);
    rt_release(string);
    ASSERT_FAILS(rt_make_room(RT_TEXT("x"), INT32_MAX, HERE), "a string of 2147483648 bytes");
}

static void test_array_checks(void) {
    g_assert_cmpint(rt_size(1, HERE), ==, 1);
    g_assert_cmpint(rt_area(3, 4, HERE), ==, 12);
    g_assert_cmpint(rt_index(4, 5, HERE), ==, 4);
    g_assert_cmpint(rt_index_below(4, 5, HERE), ==, 4);
    g_assert_cmpint(rt_natural_index(0, 5, HERE), ==, 0);
    rt_check_size(2, 2, HERE);
    rt_check_room(2, 2, HERE);
    ASSERT_FAILS(rt_size(0, HERE), "cannot have size 0");
    ASSERT_FAILS(rt_area(RT_INT_MAX, 2, HERE), "by 2 elements");
    ASSERT_FAILS(rt_index(5, 5, HERE), "index 5 is outside 0..4");
    ASSERT_FAILS(rt_index(-1, 5, HERE), "index -1 is outside 0..4");
    ASSERT_FAILS(rt_index_below(5, 5, HERE), "index 5 is outside 0..4");
    ASSERT_FAILS(rt_natural_index(-2, 5, HERE), "index -2 is outside 0..4");
    ASSERT_FAILS(rt_check_size(2, 3, HERE), "size 2 is given where size 3 is needed");
    ASSERT_FAILS(rt_check_room(3, 2, HERE), "3 elements do not fit");
    ASSERT_FAILS(rt_allocate(RT_INT_MAX, 4096, true, HERE), "out of memory");
}

static void test_copying_arrays(void) {
    char *letters = rt_new_characters(3, ' ', HERE);
    rt_copy(letters, "ab", 2, sizeof(char));
    ASSERT_TEXT(rt_view(letters, 3), "ab ");
    free(letters);

    const rt_string source[2] = {{0}, rt_keep(RT_TEXT("kept"), HERE)};
    rt_string target[2] = {RT_TEXT("old"), {0}};
    rt_copy_strings(target, source, 2);
    ASSERT_TEXT(target[0], "");
    ASSERT_TEXT(target[1], "kept");
    g_assert_cmpuint(rt_buffer_of(source[1])->users, ==, 2);

    rt_string *others = RT_ZEROED(rt_string, 2, HERE);
    others[1] = target[1];
    rt_free_strings(others, 2);
    g_assert_cmpuint(rt_buffer_of(source[1])->users, ==, 1);
    free(rt_buffer_of(source[1]));
}

static int depth;

static void descend(void) {
    RT_KEEP_FRAME;
    RT_CHECK_STACK("descend", HERE);
    if (++depth < INT_MAX) {
        descend();
    }
}

static int exhaust_stack(int argc, char **argv G_GNUC_UNUSED) {
    ASSERT_FAILS(descend(), "3:14: runtime error: the stack is exhausted");
    return argc;
}

static void test_stack(void) {
    g_assert_cmpint(rt_run_deep(exhaust_stack, 5, NULL), ==, 5);
    g_assert_cmpint(depth, >, RT_THREADS ? 1000000 : 1000);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/runtime/comparing-and-counting", test_comparing_and_counting);
    g_test_add_func("/runtime/longest-sharer-grows-in-place", test_longest_sharer_grows_in_place);
    g_test_add_func("/runtime/appending-seldom-grows", test_appending_seldom_grows_the_buffer);
    g_test_add_func("/runtime/array-checks", test_array_checks);
    g_test_add_func("/runtime/copying-arrays", test_copying_arrays);
    g_test_add_func("/runtime/stack", test_stack);
    return g_test_run();
}
