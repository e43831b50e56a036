// Grades as text, JSON and CSV.
#include "tools/grader/csv.h"
#include "tools/grader/grader.h"
#include "views/writing/table.h"

enum {
    MAX_LISTED = 8 // of the things that a fault keeps from being tried; JSON has them all
};

static const Finding *finding_at(const Grade *grade, guint index) {
    return &g_array_index(grade->findings, Finding, index);
}

static unsigned count_remarks(const Grade *grade) {
    return grade->findings->len - count_faults(grade);
}

// In per cent, rounded down so that only a grammar with no fault gets 100.
static unsigned share_of(const Grade *grade) {
    return 100 * grade->working / MAX(grade->parts, 1);
}

static void write_json(Writer *writer, const Grade *grade) {
    Json json = json_begin(writer, "file", grade->file);
    json_boolean(&json, "builds", grade->stage != 0);
    if (grade->stage) {
        json_number(&json, "stage", grade->stage);
    }
    json_number(&json, "passed", grade->passed);
    json_number(&json, "total", grade->total);
    json_number(&json, "working", grade->working);
    json_number(&json, "untried", grade->untried);
    json_number(&json, "parts", grade->parts);
    json_number(&json, "share", share_of(grade));
    json_open_array(&json, "findings");
    for (guint i = 0; i < grade->findings->len; i++) {
        const Finding *finding = finding_at(grade, i);
        json_open_object(&json, NULL);
        json_string(&json, "kind", finding->kind);
        json_boolean(&json, "fault", finding->is_fault);
        json_string(&json, "program", finding->program);
        json_string(&json, "message", finding->message);
        json_string(&json, "rule", finding->rule);
        json_number(&json, "line", finding->position.line);
        json_number(&json, "column", finding->position.column);
        json_open_array(&json, "untried");
        for (guint j = 0; j < finding->untried->len; j++) {
            json_string(&json, NULL, finding->untried->pdata[j]);
        }
        json_close_array(&json);
        json_close_object(&json);
    }
    json_close_array(&json);
    json_end(&json);
}

// `margin` goes before each line but the first.
static void write_lines(Writer *writer, const char *text, const char *margin) {
    for (const char *end = NULL; (end = strchr(text, '\n')); text = end + 1) {
        write_visible(writer, text, (size_t)(end - text));
        write_format(writer, "\n%s", margin);
    }
    write_visible(writer, text, strlen(text));
    write_char(writer, '\n');
}

static void write_untried(Writer *writer, const GPtrArray *untried, Locale locale) {
    write_format(writer, "    %s", translate(locale, "Because of this, these could not be tried:"));
    for (guint i = 0; i < MIN(untried->len, MAX_LISTED); i++) {
        write_text(writer, i == 0 ? " `" : ", `");
        write_visible(writer, untried->pdata[i], strlen(untried->pdata[i]));
        write_char(writer, '`');
    }
    if (untried->len > MAX_LISTED) {
        write_format(writer, translate(locale, ", and %u more"), untried->len - MAX_LISTED);
    }
    write_char(writer, '\n');
}

static void write_finding(Writer *writer, const Grade *grade, const Finding *finding,
                          Locale locale) {
    write_visible(writer, grade->file, strlen(grade->file));
    write_char(writer, ':');
    write_position(writer, finding->position);
    write_format(writer, ": %s: ",
                 finding->is_fault ? translate(locale, "fault") : translate(locale, "remark"));
    // Only a build's message is made of lines; another's line ends belong to what it quotes.
    if (finding->cause == CAUSE_BUILD) {
        write_lines(writer, finding->message, "    ");
    } else {
        write_visible(writer, finding->message, strlen(finding->message));
        write_char(writer, '\n');
    }
    if (!g_str_equal(finding->kind, "build")) {
        write_text(writer, "    | ");
        write_lines(writer,
                    *finding->program ? finding->program : translate(locale, "(an empty file)"),
                    "    | ");
    }
    if (*finding->rule) {
        write_format(writer, "    %s\n", finding->rule);
    }
    if (finding->untried->len > 0) {
        write_untried(writer, finding->untried, locale);
    }
    write_char(writer, '\n');
}

void show_grade(Output output, const Grade *grade) {
    g_auto(Writer) writer = writer_open(output.sink);
    if (output.format == FORMAT_JSON) {
        write_json(&writer, grade);
        return;
    }
    for (guint i = 0; i < grade->findings->len; i++) {
        write_finding(&writer, grade, finding_at(grade, i), output.locale);
    }
    write_visible(&writer, grade->file, strlen(grade->file));
    write_text(&writer, ": ");
    if (grade->stage) {
        write_format(&writer,
                     translate(output.locale, "stage %u; %u of %u alternatives and tokens work "
                                              "(%u%%); not tried: %u; faults: %u; remarks: %u"),
                     grade->stage, grade->working, grade->parts, share_of(grade), grade->untried,
                     count_faults(grade), count_remarks(grade));
        if (count_faults(grade) == 0) {
            write_format(&writer,
                         translate(output.locale,
                                   "\n    All %u test programs pass. That is evidence, not proof."),
                         grade->total);
        }
    } else {
        write_text(&writer, translate(output.locale, "does not build"));
    }
    write_char(&writer, '\n');
}

static void write_csv(Writer *writer, const GPtrArray *grades) {
    write_text(writer,
               "file,builds,stage,passed,total,faults,remarks,working,untried,parts,share\n");
    for (guint i = 0; i < grades->len; i++) {
        const Grade *grade = grades->pdata[i];
        write_csv_text(writer, grade->file);
        write_format(writer, ",%s,%.0u,%u,%u,%u,%u,%u,%u,%u,%u\n", grade->stage ? "true" : "false",
                     grade->stage, grade->passed, grade->total, count_faults(grade),
                     count_remarks(grade), grade->working, grade->untried, grade->parts,
                     share_of(grade));
    }
}

static void write_table(Writer *writer, const GPtrArray *grades, Locale locale) {
    static const char *const titles[] = {
        N_("File"), N_("Stage"), N_("Working"), N_("Not tried"), N_("Faults"), N_("Remarks"), NULL};
    g_auto(Table) table = table_open(writer, 0);
    table_heading(&table, locale, titles);
    for (guint i = 0; i < grades->len; i++) {
        const Grade *grade = grades->pdata[i];
        write_visible(&table.cells, grade->file, strlen(grade->file));
        table_end_cell(&table);
        if (grade->stage) {
            table_number(&table, grade->stage);
            write_format(&table.cells, "%u/%u (%u%%)", grade->working, grade->parts,
                         share_of(grade));
            table_end_cell(&table);
        } else {
            table_text(&table, "-");
            table_text(&table, translate(locale, "does not build"));
        }
        table_number(&table, grade->untried);
        table_number(&table, count_faults(grade));
        table_number(&table, count_remarks(grade));
        table_end_row(&table);
    }
}

void show_summary(Output output, const GPtrArray *grades) {
    g_auto(Writer) writer = writer_open(output.sink);
    if (output.format == FORMAT_CSV) {
        write_csv(&writer, grades);
    } else {
        write_table(&writer, grades, output.locale);
    }
}
