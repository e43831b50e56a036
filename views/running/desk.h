// What a desk check has recorded: desk_recorder.c fills it, and desk_table.c shows it.
#pragma once

#include "views/running/running.h"

enum {
    MOST_ELEMENTS = 10 // of an array, in one cell
};

// A variable. All the calls of a recursive routine share its columns.
typedef struct {
    const Symbol *variable;
    const Symbol *routine; // NULL for a global
    uint32_t depth;        // of the call whose value the column showed last
    GArray *hashes;        // uint64_t: one for each element that an array had then
    // The elements that the latest row changed, counted row after row. One extra means "and more".
    int64_t changed[MOST_ELEMENTS + 1];
    guint changed_count;
} DeskColumn;

typedef struct {
    guint column;
    char *value; // NULL for a variable that has none yet
} DeskCell;

typedef enum {
    ROW_STATEMENT,
    ROW_CALL,
    ROW_RETURN,
    ROW_RESUMED, // what a statement does once its call has returned
} RowKind;

// Each text is NULL if the row has none.
typedef struct {
    RowKind kind;
    Span statement;
    uint32_t depth;
    const Symbol *routine;
    guint first_cell; // an index into the table's `cells`
    guint cell_count;
    char *value; // the outcome of its test, or what is returned
    char *input;
    char *output;
} DeskRow;

struct DeskCheck {
    Observer observer;
    Sink output;
    Machine *machine;
    const Unit *unit;
    GArray *columns;  // DeskColumn
    guint *column_of; // by a variable's id: 1 more than its column's index, or 0
    GArray *rows;     // DeskRow
    GArray *cells;    // DeskCell, row after row
    size_t most_rows;
    size_t text_size; // of all the rows but the last, in bytes
    uint32_t depth;
    const char *indexed_items; // of the array in the latest EVENT_ARRAY
    bool is_row_open;          // what happens next belongs to the last row
};

// desk_values.c. The caller frees each text.

// Replaces `*text`, which may be NULL, with a longer one. A very long text loses its middle.
void extend_text(char **text, const char *bytes, size_t length);
// NULL if the datum has no value.
char *datum_text(const DeskCheck *desk, Datum datum);
// Adds to the column's `changed` the element at `index` in the array of the latest EVENT_ARRAY.
void note_element(const DeskCheck *desk, DeskColumn *column, Datum array, int64_t index);
// Adds to it each element that differs from what the column showed last.
void compare_elements(const DeskCheck *desk, DeskColumn *column, Datum array);
// The value or, if that would not show the column's `changed`, a list such as `[15] = 3`.
char *cell_text(const DeskCheck *desk, const DeskColumn *column, Datum datum);
