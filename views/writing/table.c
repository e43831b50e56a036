#include "views/writing/table.h"

#include "support/characters.h"

enum {
    GAP = 2,
    MAX_WIDTH = 100,         // a wider cell pushes its own row aside, not all the others
    BATCH_SIZE = 1024 * 1024 // a longer table is aligned piece by piece, in bounded memory
};

typedef struct {
    size_t length;
    size_t width;
    size_t column;
} Cell;

Table table_open(Writer *out, size_t indent) {
    return (Table){
        .out = out,
        .cells = writer_open(NULL),
        .sizes = g_array_new(FALSE, FALSE, sizeof(Cell)),
        .widths = g_array_new(FALSE, TRUE, sizeof(size_t)),
        .indent = indent,
    };
}

// Padding is written only before further text, so that no line ends in spaces.
static void write_rows(Table *table) {
    const char *text = table->cells.bytes;
    size_t padding = 0;
    for (guint i = 0; i < table->sizes->len; i++) {
        const Cell cell = g_array_index(table->sizes, Cell, i);
        padding = cell.column == 0 ? table->indent : padding;
        if (cell.length > 0) {
            write_spaces(table->out, padding);
            write_bytes(table->out, text, cell.length);
            text += cell.length;
            padding = 0;
        }
        padding +=
            MAX(g_array_index(table->widths, size_t, cell.column), cell.width) - cell.width + GAP;
        if (i + 1 == table->sizes->len || g_array_index(table->sizes, Cell, i + 1).column == 0) {
            write_char(table->out, '\n');
        }
    }
    g_array_set_size(table->sizes, 0);
    table->cells.length = 0;
    table->cell_start = 0;
}

void table_close(Table *table) {
    write_rows(table);
    writer_close(&table->cells);
    g_array_unref(table->widths);
    g_array_unref(table->sizes);
}

// Every byte of UTF-8 starts a character, but for those of the form 10xxxxxx.
static size_t count_characters(const char *bytes, size_t length) {
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        count += starts_character(bytes[i]);
    }
    return count;
}

void table_end_cell(Table *table) {
    Cell cell = {.length = table->cells.length - table->cell_start, .column = table->column++};
    cell.width = count_characters(table->cells.bytes + table->cell_start, cell.length);
    table->cell_start = table->cells.length;
    if (cell.column == table->widths->len) {
        g_array_set_size(table->widths, table->widths->len + 1);
    }
    if (cell.width <= MAX_WIDTH && cell.width > g_array_index(table->widths, size_t, cell.column)) {
        g_array_index(table->widths, size_t, cell.column) = cell.width;
    }
    g_array_append_val(table->sizes, cell);
}

void table_end_row(Table *table) {
    if (table->cells.length > table->cell_start) {
        table_end_cell(table);
    }
    table->column = 0;
    if (table->cells.length >= BATCH_SIZE) {
        write_rows(table);
    }
}

void table_text(Table *table, const char *text) {
    write_text(&table->cells, text);
    table_end_cell(table);
}

void table_number(Table *table, uint64_t number) {
    write_number(&table->cells, number);
    table_end_cell(table);
}

void table_position(Table *table, Source *source, uint32_t offset) {
    write_position(&table->cells, source_position(source, offset));
    table_end_cell(table);
}

void table_heading(Table *table, Locale locale, const char *const *titles) {
    for (; *titles; titles++) {
        table_text(table, translate(locale, *titles));
    }
    table_end_row(table);
}
