// --desk-check: from the machine's events to rows.
#include "views/running/desk.h"

// The whole table waits in memory, since its columns are not known until the run ends.
enum {
    MOST_ROWS = 1000000,
    MOST_TEXT_SIZE = 128 * 1024 * 1024,
};

static void clear_column(gpointer item) {
    g_array_unref(((DeskColumn *)item)->hashes);
}

static void clear_cell(gpointer item) {
    g_free(((DeskCell *)item)->value);
}

static void clear_row(gpointer item) {
    const DeskRow *row = item;
    g_free(row->value);
    g_free(row->input);
    g_free(row->output);
}

static DeskRow *last_row(const DeskCheck *desk) {
    return &g_array_index(desk->rows, DeskRow, desk->rows->len - 1);
}

static size_t size_of_text(const char *text) {
    return text ? strlen(text) + 1 : 0;
}

static size_t size_of_row(const DeskCheck *desk, const DeskRow *row) {
    size_t size = size_of_text(row->value) + size_of_text(row->input) + size_of_text(row->output);
    for (guint i = 0; i < row->cell_count; i++) {
        size += sizeof(DeskCell) +
                size_of_text(g_array_index(desk->cells, DeskCell, row->first_cell + i).value);
    }
    return size;
}

// If the table is full, it ends the run and returns NULL.
static DeskRow *add_row(DeskCheck *desk, RowKind kind, CallFrame frame) {
    const guint count = desk->rows->len;
    desk->is_row_open = false;
    desk->text_size += count > 0 ? size_of_row(desk, last_row(desk)) : 0;
    if (count == desk->most_rows) {
        machine_fail(desk->machine,
                     N_("the desk check stops at %u rows; '--max-steps' lets it go further"),
                     count);
        return NULL;
    }
    if (count == MOST_ROWS || desk->text_size > MOST_TEXT_SIZE) {
        machine_fail(desk->machine,
                     N_("the desk check stops at %u rows, which is all that it can hold; "
                        "'--interpret' runs without the table"),
                     count);
        return NULL;
    }
    const DeskRow row = {kind, frame.site->statement, desk->depth, frame.routine,
                         .first_cell = desk->cells->len};
    g_array_append_val(desk->rows, row);
    desk->is_row_open = kind != ROW_RETURN;
    return last_row(desk);
}

static DeskRow *open_row(DeskCheck *desk) {
    return desk->is_row_open ? last_row(desk)
                             : add_row(desk, ROW_RESUMED, machine_frame(desk->machine));
}

static DeskColumn *column_for(DeskCheck *desk, const Symbol *variable, const Symbol *routine) {
    if (!desk->column_of[variable->id]) {
        const DeskColumn column = {variable, variable->is_global ? NULL : routine,
                                   .hashes = g_array_new(FALSE, TRUE, sizeof(uint64_t))};
        g_array_append_val(desk->columns, column);
        desk->column_of[variable->id] = desk->columns->len;
    }
    return &g_array_index(desk->columns, DeskColumn, desk->column_of[variable->id] - 1);
}

// The variable's cell in the last row.
static DeskCell *cell_for(DeskCheck *desk, DeskColumn *column) {
    DeskRow *row = last_row(desk);
    const guint index = desk->column_of[column->variable->id] - 1;
    guint i = row->first_cell;
    while (i < desk->cells->len && g_array_index(desk->cells, DeskCell, i).column != index) {
        i++;
    }
    if (i == desk->cells->len) {
        g_array_append_vals(desk->cells, &(DeskCell){index, NULL}, 1);
        row->cell_count++;
        column->changed_count = 0;
    }
    return &g_array_index(desk->cells, DeskCell, i);
}

// Shows it in the last row. `index` is that of the element which changed, if it has a type.
static void note_variable(DeskCheck *desk, CallFrame frame, const Symbol *variable, Datum index) {
    DeskColumn *column = column_for(desk, variable, frame.routine);
    DeskCell *cell = cell_for(desk, column);
    const Datum datum = variable_datum(desk->machine, frame, variable);
    const DeskRow *row = last_row(desk);
    if (row->kind == ROW_CALL || row->statement.start == variable->declaration->span.start) {
        g_array_set_size(column->hashes, 0); // a new array has nothing to be compared with
    }
    const bool is_array = datum.type && datum.type->kind == TYPE_ARRAY;
    if (is_array && (!index.type || column->hashes->len == 0)) {
        compare_elements(desk, column, datum);
    }
    if (is_array && index.type) {
        note_element(desk, column, datum, index.slot.integer);
    }
    column->depth = variable->is_global ? 0 : desk->depth;
    g_free(cell->value);
    cell->value = cell_text(desk, column, datum);
}

// After a recursive call, shows the caller's variables again in the columns that the call used.
static void show_caller_again(DeskCheck *desk, CallFrame frame) {
    if (!machine_caller(desk->machine, &frame)) {
        return;
    }
    g_autoptr(GPtrArray) variables = visible_variables(desk->machine, frame);
    for (guint i = 0; i < variables->len; i++) {
        const Symbol *variable = g_ptr_array_index(variables, i);
        if (desk->column_of[variable->id] &&
            column_for(desk, variable, frame.routine)->depth > desk->depth &&
            (desk->is_row_open || add_row(desk, ROW_RESUMED, frame))) {
            note_variable(desk, frame, variable, (Datum){0});
        }
    }
}

// NULL if the event has none.
static DeskRow *row_for(DeskCheck *desk, EventKind kind, CallFrame frame) {
    switch (kind) {
    case EVENT_STATEMENT:
    case EVENT_PASS:
        return add_row(desk, ROW_STATEMENT, frame);
    case EVENT_CALL:
    case EVENT_TAIL_CALL:
        desk->depth += kind == EVENT_CALL;
        return add_row(desk, ROW_CALL, frame);
    case EVENT_RETURN:
        return add_row(desk, ROW_RETURN, frame);
    default:
        return open_row(desk);
    }
}

static void notice(Observer *observer, Machine *machine, const Event *event) {
    DeskCheck *desk = (DeskCheck *)observer;
    const CallFrame frame = machine_frame(machine);
    DeskRow *row = event->kind == EVENT_ELEMENT ? NULL : row_for(desk, event->kind, frame);
    if (!row) {
        return;
    }
    if (event->kind == EVENT_CALL || event->kind == EVENT_TAIL_CALL) {
        FOR_EACH_NODE (parameter, event->symbol->declaration->routine->parameters) {
            note_variable(desk, frame, parameter->variable.symbol, (Datum){0});
        }
    } else if (event->kind == EVENT_ARRAY) {
        desk->indexed_items = event->datum.slot.array.items;
    } else if (event->kind == EVENT_CHANGE) {
        note_variable(desk, frame, event->symbol, event->datum);
    } else if (event->kind == EVENT_READ) {
        g_autofree char *text = datum_text(desk, event->datum);
        extend_text(&row->input, " ", row->input != NULL);
        extend_text(&row->input, text, strlen(text));
    } else {
        g_free(row->value);
        row->value = datum_text(desk, event->datum);
    }
    if (event->kind == EVENT_RETURN) {
        desk->depth--;
        show_caller_again(desk, frame);
    }
}

static void note_output(Sink *sink, const char *bytes, size_t length) {
    DeskRow *row = open_row((DeskCheck *)((char *)sink - offsetof(DeskCheck, output)));
    if (row) {
        extend_text(&row->output, bytes, length);
    }
}

DeskCheck *desk_check_new(Machine *machine, const Unit *unit, size_t most_rows) {
    DeskCheck *desk = g_new(DeskCheck, 1);
    *desk = (DeskCheck){
        .observer = {notice, &desk->output},
        .output = {note_output},
        .machine = machine,
        .unit = unit,
        .columns = g_array_new(FALSE, FALSE, sizeof(DeskColumn)),
        .column_of = g_new0(guint, unit->symbol_count),
        .rows = g_array_new(FALSE, FALSE, sizeof(DeskRow)),
        .cells = g_array_new(FALSE, FALSE, sizeof(DeskCell)),
        .most_rows = most_rows,
    };
    g_array_set_clear_func(desk->columns, clear_column);
    g_array_set_clear_func(desk->rows, clear_row);
    g_array_set_clear_func(desk->cells, clear_cell);
    machine_observe(machine, &desk->observer);
    return desk;
}

void desk_check_free(DeskCheck *desk) {
    g_array_unref(desk->cells);
    g_array_unref(desk->rows);
    g_free(desk->column_of);
    g_array_unref(desk->columns);
    g_free(desk);
}
