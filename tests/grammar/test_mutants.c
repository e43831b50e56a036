// Measures recovery on samples with one token changed; docs/recovery.md has the figures.
// $MUTANTS sets the number of mutants of each sample, and --verbose shows those that fare badly.
#include "semantic/check.h"
#include "tests/grammar/fixture.h"

enum {
    SEED = 1,
    DEFAULT_MUTANTS = 40,
    REQUIRED_PERCENT = 90,
};

typedef struct {
    uint32_t refused; // by the parser
    uint32_t with_one_error;
    uint32_t within_one_line;
} Tally;

static void show(Unit *unit, Mutant mutant) {
    Source *source = unit->source;
    const Span line = source_line_around(source, mutant.offset);
    const Position change = source_position(source, mutant.offset);
    g_test_message("%s:%u:%u: %.*s", source->path, change.line, change.column,
                   (int)span_length(line), source->text + line.start);
    for (guint i = 0; i < unit->diagnostics->items->len; i++) {
        const Diagnostic *item = &g_array_index(unit->diagnostics->items, Diagnostic, i);
        const Position position = source_position(source, item->span.start);
        g_test_message("    %u:%u: %s [%s]", position.line, position.column, item->message,
                       diagnostic_code_id(item->code));
    }
}

static uint32_t first_error_line(Unit *unit) {
    diagnostics_sort(unit->diagnostics);
    const Diagnostic *item = &g_array_index(unit->diagnostics->items, Diagnostic, 0);
    while (item->severity != SEVERITY_ERROR) {
        item++;
    }
    return source_position(unit->source, item->span.start).line;
}

static void judge(const char *path, Mutant mutant, Tally *tally) {
    g_autoptr(Fixture) unit = fixture_new(path, mutant.text);
    parse_unit(unit, COMMENTS_AUTOMATIC, NULL);
    if (unit->diagnostics->error_count == 0) {
        g_assert_nonnull(unit->program);
        return;
    }
    if (unit->program) {
        check_unit(unit, NULL);
    }
    const uint32_t changed = source_position(unit->source, mutant.offset).line;
    const uint32_t reported = first_error_line(unit);
    const bool has_one_error = unit->diagnostics->error_count == 1;
    const bool is_near = reported + 1 >= changed && reported <= changed + 1;
    tally->refused++;
    tally->with_one_error += has_one_error;
    tally->within_one_line += is_near;
    if (g_test_verbose() && !(has_one_error && is_near)) {
        show(unit, mutant);
    }
}

static void test_mutants(gconstpointer data) {
    const Language *language = data;
    const char *wanted = g_getenv("MUTANTS");
    const guint64 count = wanted ? g_ascii_strtoull(wanted, NULL, 10) : DEFAULT_MUTANTS;
    g_autoptr(Mutator) mutator = mutator_new(language, SEED);
    g_autoptr(GPtrArray) paths = sample_paths(language);
    Tally tally = {0};
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *text = read_text(paths->pdata[i]);
        for (guint64 j = 0; j < count; j++) {
            const Mutant mutant = mutate(mutator, paths->pdata[i], text);
            judge(paths->pdata[i], mutant, &tally);
            g_free(mutant.text);
        }
    }
    g_assert_cmpuint(tally.refused, >, 0);
    g_test_message("%s: %u no longer parse; one error %.1f%%; within one line %.1f%%",
                   language->title, tally.refused, 100.0 * tally.with_one_error / tally.refused,
                   100.0 * tally.within_one_line / tally.refused);
    g_assert_cmpuint(100 * tally.with_one_error / tally.refused, >=, REQUIRED_PERCENT);
    g_assert_cmpuint(100 * tally.within_one_line / tally.refused, >=, REQUIRED_PERCENT);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_test_for_each_language("mutants", test_mutants);
    return g_test_run();
}
