// --coverage
#include "views/parsing/notation.h"
#include "views/parsing/parsing.h"
#include "views/writing/table.h"

typedef struct {
    const Automaton *automaton;
    const uint32_t *uses;
    GArray *used;    // RuleNumber
    GArray *missing; // RuleNumber
} Coverage;

static guint total(const Coverage *coverage) {
    return coverage->used->len + coverage->missing->len;
}

// Rounded down, so that 100 means all.
static guint percentage(const Coverage *coverage) {
    return 100 * coverage->used->len / MAX(total(coverage), 1);
}

static void write_rules(Writer *writer, const Coverage *coverage, const char *title,
                        const GArray *rules) {
    if (rules->len == 0) {
        return;
    }
    write_format(writer, "%s\n", title);
    Table table = table_open(writer, 2);
    for (guint i = 0; i < rules->len; i++) {
        const RuleNumber rule = g_array_index(rules, RuleNumber, i);
        table_number(&table, rule);
        if (coverage->uses[rule] > 0) {
            write_format(&table.cells, "%u×", coverage->uses[rule]);
            table_end_cell(&table);
        }
        write_rule(&table.cells, coverage->automaton, rule);
        table_end_cell(&table);
        table_end_row(&table);
    }
    table_close(&table);
    write_char(writer, '\n');
}

static void coverage_as_text(Writer *writer, const Coverage *coverage, const Syntax *syntax,
                             Locale locale) {
    write_rules(writer, coverage, translate(locale, "Alternatives used"), coverage->used);
    write_rules(writer, coverage, translate(locale, "Alternatives missing"), coverage->missing);
    write_format(writer,
                 translate(locale, "Coverage of %s's grammar: %u of %u alternatives (%u%%)"),
                 syntax->title, coverage->used->len, total(coverage), percentage(coverage));
    write_char(writer, '\n');
}

static void add_rules(Json *json, const Coverage *coverage, const char *key, const GArray *rules) {
    json_open_array(json, key);
    for (guint i = 0; i < rules->len; i++) {
        const RuleNumber rule = g_array_index(rules, RuleNumber, i);
        json_open_object(json, NULL);
        json_rule(json, coverage->automaton, rule);
        json_number(json, "uses", coverage->uses[rule]);
        json_close_object(json);
    }
    json_close_array(json);
}

static void coverage_as_json(Writer *writer, const Coverage *coverage, const Syntax *syntax) {
    Json json = json_begin(writer, "language", syntax->name);
    json_number(&json, "total", total(coverage));
    json_number(&json, "percentage", percentage(coverage));
    add_rules(&json, coverage, "used", coverage->used);
    add_rules(&json, coverage, "missing", coverage->missing);
    json_end(&json);
}

bool show_coverage(Output output, const Syntax *syntax, const uint32_t *uses) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_autoptr(GArray) used = g_array_new(FALSE, FALSE, sizeof(RuleNumber));
    g_autoptr(GArray) missing = g_array_new(FALSE, FALSE, sizeof(RuleNumber));
    const Coverage coverage = {syntax->automaton, uses, used, missing};
    // Rule 0 is bison's own.
    for (RuleNumber rule = 1; rule < coverage.automaton->rule_count; rule++) {
        if (!coverage.automaton->rules[rule].is_error_production) {
            g_array_append_val(uses[rule] > 0 ? used : missing, rule);
        }
    }
    if (output.format == FORMAT_JSON) {
        coverage_as_json(&writer, &coverage, syntax);
    } else {
        coverage_as_text(&writer, &coverage, syntax, output.locale);
    }
    return missing->len == 0;
}
