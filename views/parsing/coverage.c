// --coverage
#include "views/parsing/notation.h"
#include "views/parsing/parsing.h"
#include "views/writing/table.h"

typedef struct {
    const Syntax *syntax;
    const uint32_t *uses; // by alternative
    GArray *used;         // AlternativeNumber
    GArray *missing;      // AlternativeNumber
} Coverage;

static guint total(const Coverage *coverage) {
    return coverage->used->len + coverage->missing->len;
}

// Rounded down, so that 100 means all.
static guint percentage(const Coverage *coverage) {
    return 100 * coverage->used->len / MAX(total(coverage), 1);
}

static void write_rules(Writer *writer, const Coverage *coverage, Locale locale, const char *title,
                        const GArray *rules) {
    if (rules->len == 0) {
        return;
    }
    write_format(writer, "%s\n", translate(locale, title));
    Table table = table_open(writer, 2);
    for (guint i = 0; i < rules->len; i++) {
        const AlternativeNumber rule = g_array_index(rules, AlternativeNumber, i);
        table_number(&table, rule);
        if (coverage->uses[rule] > 0) {
            write_format(&table.cells, "%u×", coverage->uses[rule]);
            table_end_cell(&table);
        }
        write_alternative(&table.cells, coverage->syntax->automaton, rule);
        write_line_of(&table.cells, coverage->syntax, locale, rule);
        table_end_row(&table);
    }
    table_close(&table);
    write_char(writer, '\n');
}

static void coverage_as_text(Writer *writer, const Coverage *coverage, Locale locale) {
    write_rules(writer, coverage, locale, N_("Alternatives used"), coverage->used);
    write_rules(writer, coverage, locale, N_("Alternatives missing"), coverage->missing);
    write_format(
        writer, translate(locale, "Coverage of %s's grammar: %u of %u alternatives (%u%%)"),
        coverage->syntax->title, coverage->used->len, total(coverage), percentage(coverage));
    write_char(writer, '\n');
}

static void add_rules(Json *json, const Coverage *coverage, const char *key, const GArray *rules) {
    json_open_array(json, key);
    for (guint i = 0; i < rules->len; i++) {
        const AlternativeNumber rule = g_array_index(rules, AlternativeNumber, i);
        json_open_object(json, NULL);
        json_alternative(json, coverage->syntax, rule);
        json_number(json, "uses", coverage->uses[rule]);
        json_close_object(json);
    }
    json_close_array(json);
}

static void coverage_as_json(Writer *writer, const Coverage *coverage) {
    Json json = json_begin(writer, "language", coverage->syntax->name);
    json_number(&json, "total", total(coverage));
    json_number(&json, "percentage", percentage(coverage));
    add_rules(&json, coverage, "used", coverage->used);
    add_rules(&json, coverage, "missing", coverage->missing);
    json_end(&json);
}

static void count_origin(const Automaton *automaton, const RuleOrigin *origin, uint32_t *uses) {
    uses[origin->alternative]++;
    for (uint16_t i = 0; i < automaton->alternatives[origin->alternative].length; i++) {
        if (expansion_of(origin, i).inlined) {
            count_origin(automaton, expansion_of(origin, i).inlined, uses);
        }
    }
}

void count_uses(const Automaton *automaton, const GArray *steps, uint32_t *uses) {
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        if (step->kind == STEP_REDUCE) {
            count_origin(automaton, automaton->rules[step->rule].origin, uses);
        }
    }
}

bool show_coverage(Output output, const Syntax *syntax, const uint32_t *uses) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_autoptr(GArray) used = g_array_new(FALSE, FALSE, sizeof(AlternativeNumber));
    g_autoptr(GArray) missing = g_array_new(FALSE, FALSE, sizeof(AlternativeNumber));
    const Coverage coverage = {syntax, uses, used, missing};
    const Automaton *automaton = syntax->automaton;
    for (AlternativeNumber number = 1; number < automaton->alternative_count; number++) {
        if (!automaton->alternatives[number].is_error_production && !list_name(automaton, number)) {
            g_array_append_val(uses[number] > 0 ? used : missing, number);
        }
    }
    if (output.format == FORMAT_JSON) {
        coverage_as_json(&writer, &coverage);
    } else {
        coverage_as_text(&writer, &coverage, output.locale);
    }
    return missing->len == 0;
}
