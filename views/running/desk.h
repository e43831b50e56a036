// What a desk check has recorded: desk_recorder.c fills it, and desk_table.c shows it.
#pragma once

#include "views/running/running.h"

typedef struct {
    const Symbol *variable;
    const Symbol *routine; // NULL for a global
} Column;

typedef struct {
    guint column;
    char *value; // NULL for a variable that has none yet
} Entry;

typedef enum {
    ROW_STATEMENT,
    ROW_CALL,
    ROW_RETURN,
    ROW_RESUMED, // what a statement does once its call has returned
} RowKind;

typedef struct {
    RowKind kind;
    Span statement;
    uint32_t depth;
    const Symbol *routine;
    char *value;     // the outcome of its test, or what is returned; or NULL
    GArray *entries; // Entry
    GString *input;
    GString *output;
} Row;

struct DeskCheck {
    Observer observer;
    Sink output;
    Machine *machine;
    const Unit *unit;
    GArray *columns;  // Column
    guint *column_of; // by a variable's id: 1 more than its column's index, or 0
    GArray *rows;     // Row
    size_t most_rows;
    uint32_t depth;
    bool is_row_open; // it takes what happens next
};
