// Text in aligned columns. Write each cell to `cells`, then end it. Ending a row ends its last cell
// too.
#pragma once

#include "support/messages.h"
#include "views/writing/writer.h"

typedef struct {
    Writer *out;
    Writer cells;  // the text of the rows that wait for the widths to be known
    GArray *sizes; // the size and the column of each of their cells
    size_t indent;
    GArray *widths; // size_t
    size_t column;
    size_t cell_start;
} Table;

Table table_open(Writer *out, size_t indent);
void table_close(Table *table);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, table_close)

void table_end_cell(Table *table);
void table_end_row(Table *table);

// Whole cells.
void table_text(Table *table, const char *text);
void table_number(Table *table, uint64_t number);
void table_position(Table *table, Source *source, uint32_t offset);

// A row of translated titles; `titles` ends in NULL.
void table_heading(Table *table, Locale locale, const char *const *titles);
