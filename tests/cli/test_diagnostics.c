// How a diagnostic looks, whatever the line that it is about.
#include "languages/registry.h"
#include "views/diagnostics.h"
#include "views/views.h"

static const Palette no_colors = {"", "", "", "", "", ""};

static Span span_of(const char *text, const char *part) {
    const uint32_t start = (uint32_t)(strstr(text, part) - text);
    return (Span){start, start + (uint32_t)strlen(part)};
}

static void assert_excerpt_at(const char *text, Span span, const char *line, const char *mark) {
    g_autoptr(Source) source = source_new("a", text, strlen(text));
    g_auto(Writer) writer = writer_open(NULL);
    write_excerpt(&writer, source, span, &no_colors, "");
    g_autofree char *expected = g_strdup_printf("    1 | %s\n      | %s\n", line, mark);
    write_char(&writer, '\0');
    g_assert_cmpstr(writer.bytes, ==, expected);
}

static void assert_excerpt(const char *text, const char *part, const char *line, const char *mark) {
    assert_excerpt_at(text, span_of(text, part), line, mark);
}

static void test_underlines_by_display_width(void) {
    assert_excerpt("a << total;", "total", "a << total;", "     ^~~~~");
    assert_excerpt("\ta\tb", "b", "    a   b", "        ^");
    assert_excerpt("'ação' + pé", "pé", "'ação' + pé", "         ^~");
    assert_excerpt("e\u0301 x", "x", "e\u0301 x", "  ^");
    assert_excerpt("漢 字", "字", "漢 字", "   ^~");
    assert_excerpt("one two\nthree", "two\nthree", "one two", "    ^~~");
    assert_excerpt_at("a << 1\n", span_at(6), "a << 1", "      ^");
    assert_excerpt_at("", span_at(0), "", "^");
}

static void test_unprintable_characters_are_spelled_out(void) {
    assert_excerpt("\033[2J x", "x", "<U+001B>[2J x", "            ^");
    assert_excerpt("a\u200Bb", "\u200B", "a<U+200B>b", " ^~~~~~~~");
}

static void test_long_lines_are_clipped(void) {
    g_autofree char *dashes = g_strnfill(500, '-');
    g_autofree char *text = g_strconcat(dashes, "é", dashes, NULL);
    g_autofree char *middle = g_strdup_printf("...%.40sé%.59s...", dashes, dashes);
    g_autofree char *mark = g_strdup_printf("%43s^", "");
    assert_excerpt(text, "é", middle, mark);

    g_autofree char *first_line = g_strdup_printf("%.100s...", dashes);
    g_autofree char *to_the_edge = g_strnfill(100, '~');
    to_the_edge[0] = '^';
    assert_excerpt(text, text, first_line, to_the_edge);
}

static char *shown(Unit *unit) {
    g_auto(TextSink) shown = text_sink_open();
    show_diagnostics((Output){.sink = &shown.sink}, unit->source, unit->diagnostics, false);
    return g_strdup(shown.text->str);
}

static void test_order_and_notes(void) {
    const char *text = "total\ntotl\n";
    g_autoptr(Source) source = source_new("odd\nname", text, strlen(text));
    g_autoptr(Unit) unit = unit_new(languages[0], source, LOCALE_ENGLISH);
    report(unit->diagnostics, CODE_UNDECLARED_NAME, span_of(text, "totl"), "second");
    report_note(unit->diagnostics, span_of(text, "totl"), "same place");
    report_note(unit->diagnostics, span_of(text, "total"), "elsewhere");
    report(unit->diagnostics, CODE_UNDECLARED_NAME, span_at(1), "first\033");
    g_autofree char *output = shown(unit);
    g_assert_cmpstr(output, ==,
                    "odd\\nname:1:2: error: first\\x1b [E0301]\n"
                    "    1 | total\n"
                    "      |  ^\n"
                    "odd\\nname:2:1: error: second [E0301]\n"
                    "    2 | totl\n"
                    "      | ^~~~\n"
                    "odd\\nname:2:1: note: same place\n"
                    "odd\\nname:1:1: note: elsewhere\n"
                    "    1 | total\n"
                    "      | ^~~~~\n");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/diagnostics/width", test_underlines_by_display_width);
    g_test_add_func("/diagnostics/unprintable", test_unprintable_characters_are_spelled_out);
    g_test_add_func("/diagnostics/clipping", test_long_lines_are_clipped);
    g_test_add_func("/diagnostics/order-and-notes", test_order_and_notes);
    return g_test_run();
}
