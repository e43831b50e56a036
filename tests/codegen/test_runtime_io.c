#include "tests/codegen/catch.h"

#include <unistd.h>

// The runtime writes here, since the real standard output is the test's own.
static FILE *output;
static int output_descriptor;
#undef stdout
#define stdout output
#undef STDOUT_FILENO
#define STDOUT_FILENO output_descriptor

#include "codegen/runtime/input.h"
#include "codegen/runtime/patterns.h"

#include <signal.h>

static void give_input(const char *text) {
    FILE *file = tmpfile();
    fputs(text, file);
    g_assert_cmpint(fseek(file, 0, SEEK_SET), ==, 0);
    dup2(fileno(file), STDIN_FILENO);
    fclose(file);
    clearerr(stdin);
    free(rt_input.bytes);
    memset(&rt_input, 0, sizeof rt_input);
}

static void assert_line(const char *expected) {
    const rt_string line = rt_read_string(HERE);
    ASSERT_TEXT(line, expected);
    if (line.is_counted) {
        g_assert_cmpuint(rt_buffer_of(line)->users, ==, 1);
        free(rt_buffer_of(line));
    }
}

static void test_words_and_lines(void) {
    give_input("\xEF\xBB\xBF-12 \r\nAna Maria\r\n\n 1,5\t.25e1 xy true  rest \nlast");
    g_assert_cmpint(rt_read_int(HERE), ==, -12);
    assert_line("Ana Maria");
    assert_line("");
    g_assert_cmpfloat(rt_read_real(HERE), ==, 1.5);
    g_assert_cmpfloat(rt_read_real(HERE), ==, 2.5);
    g_assert_cmpint(rt_read_char(HERE), ==, 'x');
    g_assert_cmpint(rt_read_char(HERE), ==, 'y');
    g_assert_true(rt_read_bool(HERE));
    assert_line("rest ");
    assert_line("last");
    ASSERT_FAILS(rt_read_string(HERE), "the input ended");
    ASSERT_FAILS(rt_read_int(HERE), "the input ended");
}

static void test_line_longer_than_the_buffer(void) {
    g_autofree char *line = g_strnfill(200000, 'x');
    g_autofree char *input = g_strconcat("7\n", line, "\né", NULL);
    give_input(input);
    g_assert_cmpint(rt_read_int(HERE), ==, 7);
    assert_line(line);
    ASSERT_FAILS(rt_read_char(HERE), "one ASCII character, but read 'é'");
}

static void test_integers(void) {
    const bool is_wide = RT_INT_BITS == 64;
    const char *lowest = is_wide ? "-9223372036854775808" : "-2147483648";
    g_assert_cmpint(rt_parse_int(rt_view_of(lowest), HERE), ==, RT_INT_MIN);
    g_assert_cmpint(rt_parse_int(RT_TEXT("+0000000000000000000000042"), HERE), ==, 42);
    g_assert_cmpint(rt_parse_int(RT_TEXT("-0"), HERE), ==, 0);
    ASSERT_FAILS(rt_parse_int(rt_view_of(lowest + 1), HERE), "8 does not fit");
    ASSERT_FAILS(rt_parse_int(RT_TEXT("18446744073709551617"), HERE), "does not fit");
    ASSERT_FAILS(rt_parse_int(RT_TEXT("12x"), HERE), "expected an integer, but read '12x'");
    ASSERT_FAILS(rt_parse_int(RT_TEXT("-"), HERE), "read '-'");
    ASSERT_FAILS(rt_parse_int(RT_TEXT(""), HERE), "read ''");
}

static void test_other_words(void) {
    static const char *const malformed[] = {"", ",", "1e", "1e+", "1.2.3", "nan", "0x10", "e5"};
    for (size_t i = 0; i < G_N_ELEMENTS(malformed); i++) {
        g_assert_false(rt_is_real(rt_view_of(malformed[i])));
    }
    ASSERT_FAILS(rt_parse_real(RT_TEXT("1;5"), HERE), "expected a real number, but read '1;5'");
    ASSERT_FAILS(rt_parse_real(RT_TEXT("1e999"), HERE), "1e999 does not fit in a real");
    g_assert_false(rt_parse_bool(RT_TEXT("false"), HERE));
    ASSERT_FAILS(rt_parse_bool(RT_TEXT("1"), HERE), "expected 'true' or 'false', but read '1'");
    rt_check_arguments(3, 2, HERE);
    ASSERT_FAILS(rt_check_arguments(2, 0, HERE), "1 given, 0 needed");
}

static void test_excerpt_is_short_and_whole(void) {
    g_autofree char *start = g_strnfill(58, 'x');
    g_autofree char *word = g_strconcat("\x1B", start, "ção", NULL);
    g_autofree char *expected = g_strconcat("<U+001B>", start, "...", NULL);
    g_assert_cmpstr(rt_excerpt(rt_view_of(word)), ==, expected);
}

static void test_patterns(void) {
    static rt_string rest;
    rest = RT_TEXT(" -3 -4 bom dia; ");
    ASSERT_TEXT(rt_word_field(&rest, RT_TEXT("-"), HERE), "-3");
    ASSERT_FAILS(rt_match(&rest, RT_TEXT("/"), HERE), "expected '/', but read '-4 bom dia; '");
    ASSERT_FAILS(rt_word_field(&rest, RT_TEXT("/"), HERE), "expected '/' after a value");
    rt_match(&rest, RT_TEXT("-"), HERE);
    ASSERT_TEXT(rt_word_field(&rest, RT_TEXT(""), HERE), "4");
    ASSERT_TEXT(rt_text_field(&rest, RT_TEXT(";")), " bom dia");
    ASSERT_FAILS(rt_match_end(&rest, HERE), "'; ' is left over");
    rt_match(&rest, RT_TEXT(";"), HERE);
    rt_match_end(&rest, HERE);
    ASSERT_FAILS(rt_match(&rest, RT_TEXT(";"), HERE), "ended, but ';' was expected");
    ASSERT_FAILS(rt_word_field(&rest, RT_TEXT(""), HERE), "another value was expected");
}

static void test_prompt_is_flushed_before_reading(void) {
    give_input("1");
    rt_print(RT_TEXT("n? "));
    g_assert_cmpint(lseek(output_descriptor, 0, SEEK_END), ==, 0);
    rt_read_int(HERE);
    g_assert_cmpint(lseek(output_descriptor, 0, SEEK_END), ==, 3);
}

static void test_failed_writes(void) {
    rt_start();
    signal(SIGPIPE, SIG_IGN); // which the plain runtime cannot ask for
    int ends[2];
    g_assert_cmpint(pipe(ends), ==, 0);
    close(ends[0]);
    dup2(ends[1], output_descriptor);
    close(ends[1]);
    rt_print(RT_TEXT("x"));
    ASSERT_FAILS(rt_flush(), "cannot write the output: the pipe was closed");

    output = freopen("/dev/full", "w", output);
    output_descriptor = fileno(output);
    g_autofree char *long_text = g_strnfill(100000, 'x');
    ASSERT_FAILS(rt_print(rt_view_of(long_text)), "cannot write the output: the disk is full");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    output = tmpfile();
    output_descriptor = fileno(output);
    g_test_add_func("/runtime/words-and-lines", test_words_and_lines);
    g_test_add_func("/runtime/line-longer-than-the-buffer", test_line_longer_than_the_buffer);
    g_test_add_func("/runtime/integers", test_integers);
    g_test_add_func("/runtime/other-words", test_other_words);
    g_test_add_func("/runtime/excerpt-is-short-and-whole", test_excerpt_is_short_and_whole);
    g_test_add_func("/runtime/patterns", test_patterns);
    g_test_add_func("/runtime/prompt-is-flushed", test_prompt_is_flushed_before_reading);
    g_test_add_func("/runtime/failed-writes", test_failed_writes);
    return g_test_run();
}
