// The core leaves nothing behind, so a host may call on it for as long as it likes.
#include "sarapatel.h"

#include <stdio.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum {
    PROGRAMS = 1000,
    EVERY_DUMP = STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST | STAGE_SYMTAB |
                 STAGE_EMIT_C | STAGE_COVERAGE,
};

// Under a sanitizer it is 0, and the leak checker does this test's work.
static size_t bytes_in_use(void) {
#ifdef __GLIBC__
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
#else
    return 0;
#endif
}

static void find_programs(const char *path, GPtrArray *paths) {
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    if (!folder && !g_str_has_suffix(path, ".in") && !g_str_has_suffix(path, ".out")) {
        g_ptr_array_add(paths, g_strdup(path));
    }
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        find_programs(inner, paths);
    }
}

// Each round takes the programs in another form, and a different part of each.
static Status compile_one(const GPtrArray *paths, guint number) {
    const char *path = g_ptr_array_index(paths, number % paths->len);
    const guint round = number / paths->len;
    g_autofree char *text = NULL;
    gsize length = 0;
    g_assert_true(g_file_get_contents(path, &text, &length, NULL));
    const Request request = {.stages = EVERY_DUMP, .format = round % 2 ? FORMAT_JSON : FORMAT_TEXT};
    g_auto(TextSink) shown = text_sink_open();
    g_autoptr(Compiler) compiler = compiler_new(&request, &shown.sink, &shown.sink);
    const gsize kept = round % 3 ? length - length / (round + 1) : length;
    const Status status = compile_file(compiler, path, g_string_new_len(text, (gssize)kept));
    g_assert_cmpuint(shown.text->len, >, 0);
    return status;
}

static GString *read_start(const char *path, guint percentage) {
    g_autofree char *text = NULL;
    gsize length = 0;
    g_assert_true(g_file_get_contents(path, &text, &length, NULL));
    return g_string_new_len(text, (gssize)(length * percentage / 100));
}

// Every other grammar is cut short, and so is every third program.
static void compile_through_a_grammar(guint number) {
    const Request request = {
        .stages = EVERY_DUMP | STAGE_SCANNER | STAGE_GRAMMAR,
        .format = number % 4 < 2 ? FORMAT_JSON : FORMAT_TEXT,
        .shows_states = true,
    };
    g_auto(TextSink) shown = text_sink_open();
    g_autoptr(Compiler) compiler = compiler_new(&request, &shown.sink, &shown.sink);
    GString *grammar = read_start("samples/grammars/jabuti-4.sable", number % 2 ? number : 100);
    const Status status = use_grammar(compiler, "g.sable", grammar);
    g_assert_true(status == STATUS_SUCCESS || number % 2);
    describe_grammar(compiler, "");
    if (status == STATUS_SUCCESS) {
        compile_file(compiler, "p",
                     read_start("samples/grammars/floco.jbt", number % 3 ? 100 : 70));
        report_coverage(compiler);
    }
}

int main(int argc G_GNUC_UNUSED, char **argv) {
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    find_programs(argv[1], paths);
    guint counts[STATUS_FAILURE + 1] = {0};
    size_t settled = 0;
    for (guint number = 0; number < PROGRAMS; number++) {
        counts[compile_one(paths, number)]++;
        if (number % 10 == 0) {
            compile_through_a_grammar(number / 10);
        }
        settled = number == PROGRAMS / 4 ? bytes_in_use() : settled;
    }
    g_assert_cmpuint(counts[STATUS_SUCCESS], >, PROGRAMS / 4);
    g_assert_cmpuint(counts[STATUS_SOURCE_ERRORS], >, PROGRAMS / 4);
    g_assert_cmpuint(bytes_in_use(), <=, settled);
    printf("%d passed, 0 failed\n", PROGRAMS);
    return 0;
}
