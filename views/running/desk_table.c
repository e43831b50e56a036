// --desk-check: the rows, as a table or as JSON.
#include "support/characters.h"
#include "views/running/desk.h"
#include "views/writing/table.h"

enum {
    WIDEST_STEP = 48, // in characters
    DEEPEST_INDENT = 8,
};

static const DeskColumn *column_at(const DeskCheck *desk, guint index) {
    return &g_array_index(desk->columns, DeskColumn, index);
}

static const DeskCell *cell_at(const DeskCheck *desk, const DeskRow *row, guint index) {
    return &g_array_index(desk->cells, DeskCell, row->first_cell + index);
}

// With more detail each time: `a`, `main.a`, `main.a:3` for its line, `main.a:3:9` for its column.
static char *column_title(const DeskCheck *desk, const DeskColumn *column, int detail) {
    GString *title = g_string_new(column->variable->name->text);
    const Position at = source_position(desk->unit->source, column->variable->declaration->anchor);
    if (detail > 0 && column->routine) {
        g_string_prepend(g_string_prepend_c(title, '.'), column->routine->name->text);
    }
    if (detail > 1) {
        g_string_append_printf(title, ":%u", at.line);
    }
    if (detail > 2) {
        g_string_append_printf(title, ":%u", at.column);
    }
    return g_string_free(title, FALSE);
}

// Each has the least detail that tells it from the others.
static GStrv column_titles(const DeskCheck *desk) {
    char **titles = g_new0(char *, desk->columns->len + 1);
    for (int detail = 0; detail <= 3; detail++) {
        g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
        g_autoptr(GHashTable) repeated =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        for (char **title = titles; *title; title++) {
            if (!g_hash_table_add(seen, *title)) {
                g_hash_table_add(repeated, g_strdup(*title));
            }
        }
        for (guint i = 0; i < desk->columns->len; i++) {
            if (!titles[i] || g_hash_table_contains(repeated, titles[i])) {
                g_free(titles[i]);
                titles[i] = column_title(desk, column_at(desk, i), detail);
            }
        }
    }
    return titles;
}

static void write_if_any(Writer *writer, const char *text) {
    write_visible(writer, text, text ? strlen(text) : 0);
}

// Text is quoted, or an empty one would look like no change.
static void write_value(Writer *writer, const Language *language, const Type *type,
                        const char *value) {
    const char *quote = type_is_in(type, TYPES_TEXT) ? "'" : "";
    if (type->kind == TYPE_STRING && language->type_names[TYPE_CHARACTER]) {
        quote = "\"";
    }
    write_text(writer, value ? quote : "?");
    if (value) {
        write_if_any(writer, value);
        write_text(writer, quote);
    }
}

// Its first line, or at most `most_characters` of that, with a mark if there is more.
static char *statement_text(const DeskCheck *desk, const DeskRow *row, size_t most_characters) {
    const char *text = desk->unit->source->text;
    Span span = row->statement;
    // A block ends at the last letter of its closing word.
    while (span.start > 0 && is_word_character(text[span.start]) &&
           is_word_character(text[span.start - 1])) {
        span.start--;
    }
    const char *last = text + MIN(span.end, source_line_around(desk->unit->source, span.start).end);
    const char *end = skip_characters(text + span.start, last, most_characters);
    const bool is_cut = end + strspn(end, " \t\r\n") < text + span.end;
    const char *mark = end < last ? "..." : " ...";
    return g_strdup_printf("%.*s%s", (int)(end - text - span.start), text + span.start,
                           is_cut ? mark : "");
}

static void write_event(Writer *writer, const DeskCheck *desk, const DeskRow *row, Locale locale) {
    write_spaces(writer, row->depth > 1 ? 2 * MIN(row->depth - 1, DEEPEST_INDENT) : 0);
    if (row->kind == ROW_CALL) {
        write_format(writer, translate(locale, "call of %s"), row->routine->name->text);
    } else if (row->kind == ROW_RETURN) {
        write_format(writer, translate(locale, "return from %s"), row->routine->name->text);
    } else {
        g_autofree char *text = statement_text(desk, row, WIDEST_STEP);
        write_text(writer, row->kind == ROW_RESUMED ? "... " : "");
        write_if_any(writer, text);
    }
}

static uint32_t line_of(const DeskCheck *desk, const DeskRow *row) {
    return source_position(desk->unit->source, row->statement.start).line;
}

static void write_row(Table *table, const DeskCheck *desk, const DeskRow *row, Locale locale) {
    table_number(table, line_of(desk, row));
    write_event(&table->cells, desk, row, locale);
    table_end_cell(table);
    if (row->value) {
        const Type *type = row->kind == ROW_RETURN ? row->routine->type : simple_type(TYPE_BOOLEAN);
        write_value(&table->cells, desk->unit->language, type, row->value);
    }
    table_end_cell(table);
    for (guint column = 0; column < desk->columns->len; column++) {
        for (guint i = 0; i < row->cell_count; i++) {
            const DeskCell *cell = cell_at(desk, row, i);
            if (cell->column == column) {
                write_value(&table->cells, desk->unit->language,
                            column_at(desk, column)->variable->type, cell->value);
            }
        }
        table_end_cell(table);
    }
    write_if_any(&table->cells, row->input);
    table_end_cell(table);
    write_if_any(&table->cells, row->output);
    table_end_row(table);
}

static void desk_as_text(Output output, const DeskCheck *desk, char *const *titles) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_auto(Table) table = table_open(&writer, 0);
    table_text(&table, translate(output.locale, "line"));
    table_text(&table, translate(output.locale, "step"));
    table_text(&table, translate(output.locale, "result"));
    for (guint i = 0; titles[i]; i++) {
        table_text(&table, titles[i]);
    }
    table_heading(&table, output.locale, (const char *const[]){N_("read"), N_("printed"), NULL});
    for (guint i = 0; i < desk->rows->len; i++) {
        write_row(&table, desk, &g_array_index(desk->rows, DeskRow, i), output.locale);
    }
}

// A program's arguments may hold any bytes.
static void json_text(Json *json, const char *key, const char *text) {
    if (text) {
        g_autofree char *valid = g_utf8_make_valid(text, -1);
        json_string(json, key, valid);
    }
}

static void json_row(Json *json, const DeskCheck *desk, const DeskRow *row) {
    static const char *const kinds[] = {[ROW_STATEMENT] = "statement",
                                        [ROW_CALL] = "call",
                                        [ROW_RETURN] = "return",
                                        [ROW_RESUMED] = "resumed"};
    json_open_object(json, NULL);
    json_string(json, "kind", kinds[row->kind]);
    json_number(json, "line", line_of(desk, row));
    g_autofree char *text = statement_text(desk, row, SIZE_MAX);
    json_string(json, "text", text);
    json_number(json, "depth", row->depth);
    json_string(json, "routine", row->routine ? row->routine->name->text : "");
    json_text(json, "value", row->value);
    json_open_array(json, "changes");
    for (guint i = 0; i < row->cell_count; i++) {
        const DeskCell *cell = cell_at(desk, row, i);
        json_open_object(json, NULL);
        json_number(json, "column", cell->column);
        json_text(json, "value", cell->value);
        json_close_object(json);
    }
    json_close_array(json);
    json_text(json, "read", row->input ? row->input : "");
    json_text(json, "printed", row->output ? row->output : "");
    json_close_object(json);
}

void show_desk_check(Output output, const DeskCheck *desk) {
    g_auto(GStrv) titles = column_titles(desk);
    if (output.format != FORMAT_JSON) {
        desk_as_text(output, desk, titles);
        return;
    }
    json_open_array(output.json, "columns");
    for (guint i = 0; titles[i]; i++) {
        json_string(output.json, NULL, titles[i]);
    }
    json_close_array(output.json);
    json_open_array(output.json, "rows");
    for (guint i = 0; i < desk->rows->len; i++) {
        json_row(output.json, desk, &g_array_index(desk->rows, DeskRow, i));
    }
    json_close_array(output.json);
}
