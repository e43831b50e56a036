#include "views/table.h"

enum {
    GAP = 2,
    MAX_WIDTH = 72,          // a wider cell pushes its own row aside, not all the others
    BATCH_SIZE = 1024 * 1024 // a longer table is aligned piece by piece, in bounded memory
};

Table table_open(Writer *out, size_t indent) {
    return (Table){.out = out, .cells = writer_open(NULL), .indent = indent};
}

static size_t width_of(const char *text, size_t length) {
    return (size_t)g_utf8_strlen(text, (gssize)length);
}

// Padding is written only before further text, so that no line ends in spaces.
static const char *write_row(Table *table, const char *cell) {
    size_t padding = table->indent;
    for (size_t column = 0; *cell != '\n'; column++) {
        const size_t length = (size_t)(strchr(cell, '\t') - cell);
        if (length > 0) {
            write_spaces(table->out, padding);
            write_bytes(table->out, cell, length);
            padding = 0;
        }
        const size_t width = width_of(cell, length);
        if (table->widths[column] > 0 || width > 0) {
            padding += MAX(table->widths[column], width) - width + GAP;
        }
        cell += length + 1;
    }
    write_text(table->out, "\n");
    return cell + 1;
}

static void write_rows(Table *table) {
    for (const char *row = table->cells.pending->str; *row;) {
        row = write_row(table, row);
    }
    g_string_truncate(table->cells.pending, 0);
}

void table_close(Table *table) {
    write_rows(table);
    writer_close(&table->cells);
}

void table_end_cell(Table *table) {
    const GString *cells = table->cells.pending;
    const size_t width = width_of(cells->str + table->cell_start, cells->len - table->cell_start);
    if (width <= MAX_WIDTH && width > table->widths[table->column]) {
        table->widths[table->column] = width;
    }
    write_char(&table->cells, '\t');
    table->column++;
    table->cell_start = cells->len;
}

void table_end_row(Table *table) {
    write_char(&table->cells, '\n');
    if (table->cells.pending->len >= BATCH_SIZE) {
        write_rows(table);
    }
    table->column = 0;
    table->cell_start = table->cells.pending->len;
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
