// --desk-check: the rows, as a table or as JSON.
#include "views/running/desk.h"
#include "views/writing/table.h"

enum {
    WIDEST_CELL = 48, // in characters
    DEEPEST_INDENT = 8,
};

static const Column *column_at(const DeskCheck *desk, guint index) {
    return &g_array_index(desk->columns, Column, index);
}

// With its routine's, where two columns would otherwise have the same.
static GPtrArray *column_titles(const DeskCheck *desk) {
    guint *uses = g_new0(guint, names_count(desk->unit->names));
    for (guint i = 0; i < desk->columns->len; i++) {
        uses[column_at(desk, i)->variable->name->id]++;
    }
    GPtrArray *titles = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < desk->columns->len; i++) {
        const Column *column = column_at(desk, i);
        const Name *name = column->variable->name;
        g_ptr_array_add(titles,
                        uses[name->id] > 1 && column->routine
                            ? g_strconcat(column->routine->name->text, ".", name->text, NULL)
                            : g_strdup(name->text));
    }
    g_free(uses);
    return titles;
}

static void write_clipped(Writer *writer, const char *text, size_t length) {
    const char *end = text;
    for (size_t count = 0; count < WIDEST_CELL && end < text + length; count++) {
        end = g_utf8_next_char(end);
    }
    write_visible(writer, text, MIN((size_t)(end - text), length));
    write_text(writer, end < text + length ? "..." : "");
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
        write_clipped(writer, value, strlen(value));
        write_text(writer, quote);
    }
}

// As far as its first line goes.
static Span statement_span(const DeskCheck *desk, const Row *row) {
    const Span line = source_line_around(desk->unit->source, row->statement.start);
    return (Span){row->statement.start, MIN(row->statement.end, line.end)};
}

static void write_event(Writer *writer, const DeskCheck *desk, const Row *row, Locale locale) {
    write_spaces(writer, row->depth > 1 ? 2 * MIN(row->depth - 1, DEEPEST_INDENT) : 0);
    if (row->kind == ROW_CALL) {
        write_format(writer, translate(locale, "call of %s"), row->routine->name->text);
    } else if (row->kind == ROW_RETURN) {
        write_format(writer, translate(locale, "return from %s"), row->routine->name->text);
    } else {
        const Span span = statement_span(desk, row);
        write_text(writer, row->kind == ROW_RESUMED ? "... " : "");
        write_clipped(writer, desk->unit->source->text + span.start, span_length(span));
    }
}

static uint32_t line_of(const DeskCheck *desk, const Row *row) {
    return source_position(desk->unit->source, row->statement.start).line;
}

static void write_row(Table *table, const DeskCheck *desk, const Row *row, Locale locale) {
    table_number(table, line_of(desk, row));
    write_event(&table->cells, desk, row, locale);
    table_end_cell(table);
    if (row->value) {
        const Type *type = row->kind == ROW_RETURN ? row->routine->type : simple_type(TYPE_BOOLEAN);
        write_value(&table->cells, desk->unit->language, type, row->value);
    }
    table_end_cell(table);
    for (guint column = 0; column < desk->columns->len; column++) {
        for (guint i = 0; i < row->entries->len; i++) {
            const Entry *entry = &g_array_index(row->entries, Entry, i);
            if (entry->column == column) {
                write_value(&table->cells, desk->unit->language,
                            column_at(desk, column)->variable->type, entry->value);
            }
        }
        table_end_cell(table);
    }
    write_clipped(&table->cells, row->input->str, row->input->len);
    table_end_cell(table);
    write_clipped(&table->cells, row->output->str, row->output->len);
    table_end_cell(table);
    table_end_row(table);
}

static void desk_as_text(Output output, const DeskCheck *desk, const GPtrArray *titles) {
    g_auto(Writer) writer = writer_open(output.sink);
    g_auto(Table) table = table_open(&writer, 0);
    table_text(&table, translate(output.locale, "line"));
    table_text(&table, translate(output.locale, "step"));
    table_text(&table, translate(output.locale, "result"));
    for (guint i = 0; i < titles->len; i++) {
        table_text(&table, g_ptr_array_index(titles, i));
    }
    table_heading(&table, output.locale, (const char *const[]){N_("read"), N_("printed"), NULL});
    for (guint i = 0; i < desk->rows->len; i++) {
        write_row(&table, desk, &g_array_index(desk->rows, Row, i), output.locale);
    }
}

// A program's arguments may hold any bytes.
static void json_text(Json *json, const char *key, const char *text, size_t length) {
    if (text) {
        g_autofree char *valid = g_utf8_make_valid(text, (gssize)length);
        json_string(json, key, valid);
    }
}

static void json_row(Json *json, const DeskCheck *desk, const Row *row) {
    static const char *const kinds[] = {[ROW_STATEMENT] = "statement",
                                        [ROW_CALL] = "call",
                                        [ROW_RETURN] = "return",
                                        [ROW_RESUMED] = "resumed"};
    json_open_object(json, NULL);
    json_string(json, "kind", kinds[row->kind]);
    json_number(json, "line", line_of(desk, row));
    const Span span = statement_span(desk, row);
    json_bytes(json, "text", desk->unit->source->text + span.start, span_length(span));
    json_number(json, "depth", row->depth);
    json_string(json, "routine", row->routine ? row->routine->name->text : "");
    json_text(json, "value", row->value, row->value ? strlen(row->value) : 0);
    json_open_array(json, "changes");
    for (guint i = 0; i < row->entries->len; i++) {
        const Entry *entry = &g_array_index(row->entries, Entry, i);
        json_open_object(json, NULL);
        json_number(json, "column", entry->column);
        json_text(json, "value", entry->value, entry->value ? strlen(entry->value) : 0);
        json_close_object(json);
    }
    json_close_array(json);
    json_text(json, "read", row->input->str, row->input->len);
    json_text(json, "printed", row->output->str, row->output->len);
    json_close_object(json);
}

void show_desk_check(Output output, const DeskCheck *desk) {
    g_autoptr(GPtrArray) titles = column_titles(desk);
    if (output.format != FORMAT_JSON) {
        desk_as_text(output, desk, titles);
        return;
    }
    json_open_array(output.json, "columns");
    for (guint i = 0; i < titles->len; i++) {
        json_string(output.json, NULL, g_ptr_array_index(titles, i));
    }
    json_close_array(output.json);
    json_open_array(output.json, "rows");
    for (guint i = 0; i < desk->rows->len; i++) {
        json_row(output.json, desk, &g_array_index(desk->rows, Row, i));
    }
    json_close_array(output.json);
}
