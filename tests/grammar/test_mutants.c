// Measures recovery on samples with one token changed; docs/recovery.md has the figures.
// $MUTANTS sets the number of mutants of each sample, and --verbose shows those that fare badly.
#include "semantic/check.h"
#include "tests/grammar/fixture.h"

#include <string.h>

enum {
    SEED = 1,
    DEFAULT_MUTANTS = 60,
    REQUIRED_PERCENT = 90,
};

typedef struct {
    uint32_t refused; // by the parser
    uint32_t with_one_error;
    uint32_t within_one_line;
    uint32_t pairs; // of such mutants, merged into one file
    uint32_t with_two_errors;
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

// As --check does; NULL if the text parses.
static Fixture *check_refused(const char *path, const char *text) {
    g_autoptr(Fixture) unit = fixture_new(path, text);
    if (analyse_unit(unit, COMMENTS_AUTOMATIC, &(Analysis){0})) {
        g_assert_nonnull(unit->program);
        return NULL;
    }
    return g_steal_pointer(&unit);
}

// Returns the line of the change, or 0 if the mutant parses.
static uint32_t judge(const char *path, Mutant mutant, Tally *tally) {
    g_autoptr(Fixture) unit = check_refused(path, mutant.text);
    if (!unit) {
        return 0;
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
    return changed;
}

static void judge_pair(const char *path, const char *text, Mutant first, Mutant last,
                       Tally *tally) {
    const size_t split = last.offset + strlen(first.text) - strlen(text);
    g_autofree char *both =
        g_strdup_printf("%.*s%s", (int)split, first.text, last.text + last.offset);
    g_autoptr(Fixture) unit = check_refused(path, both);
    tally->pairs += unit != NULL;
    tally->with_two_errors += unit && unit->diagnostics->error_count == 2;
}

static void judge_two_mutants(Mutator *mutator, const char *path, const char *text, Tally *tally) {
    const Mutant a = mutate(mutator, path, text);
    const Mutant b = mutate(mutator, path, text);
    const uint32_t a_line = judge(path, a, tally);
    const uint32_t b_line = judge(path, b, tally);
    if (a_line > 0 && b_line > a_line + 1) {
        judge_pair(path, text, a, b, tally);
    } else if (b_line > 0 && a_line > b_line + 1) {
        judge_pair(path, text, b, a, tally);
    }
    g_free(a.text);
    g_free(b.text);
}

static void require_share(const char *what, uint32_t part, uint32_t whole) {
    g_test_message("%s: %.1f%% of %u", what, 100.0 * part / whole, whole);
    g_assert_cmpuint(whole, >, 0);
    g_assert_cmpuint(100 * (guint64)part, >=, REQUIRED_PERCENT * (guint64)whole);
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
        for (guint64 j = 0; j < count; j += 2) {
            judge_two_mutants(mutator, paths->pdata[i], text, &tally);
        }
    }
    require_share("one error", tally.with_one_error, tally.refused);
    require_share("within one line", tally.within_one_line, tally.refused);
    require_share("two errors for two changes", tally.with_two_errors, tally.pairs);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_test_for_each_language("mutants", test_mutants);
    return g_test_run();
}
