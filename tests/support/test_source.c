#include "support/source.h"

#include <string.h>

static const char text[] = "ação\n\n\t😀 x–y\nno final newline é";

static Position count_up_to(uint32_t offset) {
    Position position = {1, 1};
    for (const char *at = text; at < text + offset; at = g_utf8_next_char(at)) {
        position.line += *at == '\n';
        position.column = *at == '\n' ? 1 : position.column + 1;
    }
    return position;
}

// Every pair, since a query starts from the line of the one before.
static void test_positions_in_any_order(void) {
    g_autoptr(Source) source = source_new("a", text, strlen(text));
    const glong characters = g_utf8_strlen(text, -1);
    for (glong before = 0; before <= characters; before++) {
        for (glong index = 0; index <= characters; index++) {
            source_position(source, (uint32_t)(g_utf8_offset_to_pointer(text, before) - text));
            const uint32_t offset = (uint32_t)(g_utf8_offset_to_pointer(text, index) - text);
            const Position position = source_position(source, offset);
            g_assert_cmpuint(position.line, ==, count_up_to(offset).line);
            g_assert_cmpuint(position.column, ==, count_up_to(offset).column);
        }
    }
}

static void assert_line(Source *source, uint32_t offset, const char *expected) {
    const Span line = source_line_around(source, offset);
    g_autofree char *found = g_strndup(source->text + line.start, span_length(line));
    g_assert_cmpstr(found, ==, expected);
}

static void test_lines(void) {
    g_autoptr(Source) source = source_new("a", "one\n\nthree\n", 11);
    assert_line(source, 0, "one");
    assert_line(source, 3, "one");
    assert_line(source, 4, "");
    assert_line(source, 7, "three");
    assert_line(source, 11, "");
}

static void test_empty_source(void) {
    g_autoptr(Source) source = source_new("a\xFF", "", 0);
    g_assert_cmpstr(source->path, ==, "a\uFFFD");
    g_assert_cmpint(source->text[0] | source->text[1], ==, 0);
    g_assert_cmpuint(source_position(source, 0).line, ==, 1);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/source/positions", test_positions_in_any_order);
    g_test_add_func("/source/lines", test_lines);
    g_test_add_func("/source/empty", test_empty_source);
    return g_test_run();
}
