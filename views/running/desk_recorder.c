// --desk-check: from the machine's events to rows.
#include "support/characters.h"
#include "views/running/desk.h"

enum {
    MOST_ELEMENTS = 10,
    LONGEST_TEXT = 4096, // in bytes
};

static void append_clipped(GString *text, const char *bytes, size_t length) {
    const size_t room = LONGEST_TEXT - MIN(text->len, LONGEST_TEXT);
    size_t kept = MIN(length, room);
    while (kept < length && !starts_character(bytes[kept])) {
        kept++;
    }
    g_string_append_len(text, bytes, (gssize)kept);
    g_string_append(text, kept < length && room > 0 ? "..." : "");
}

static char *text_of_datum(const DeskCheck *desk, Datum datum) {
    if (!datum.type) {
        return NULL;
    }
    g_auto(TextSink) whole = text_sink_open();
    write_datum(desk->machine, datum, MOST_ELEMENTS, &whole.sink);
    GString *text = g_string_new(NULL);
    append_clipped(text, whole.text->str, whole.text->len);
    return g_string_free(text, FALSE);
}

static void clear_entry(gpointer item) {
    g_free(((Entry *)item)->value);
}

static void clear_row(gpointer item) {
    const Row *row = item;
    g_free(row->value);
    g_array_unref(row->entries);
    g_string_free(row->input, TRUE);
    g_string_free(row->output, TRUE);
}

// NULL once there is no room.
static Row *add_row(DeskCheck *desk, RowKind kind) {
    if (desk->rows->len == desk->most_rows) {
        machine_fail(desk->machine,
                     N_("the desk check stops at %u rows; '--max-steps' lets it go further"),
                     desk->rows->len);
        desk->is_row_open = false;
        return NULL;
    }
    const CallFrame frame = machine_frame(desk->machine);
    const Row row = {
        .kind = kind,
        .statement = frame.site->statement,
        .depth = desk->depth,
        .routine = frame.routine,
        .entries = g_array_new(FALSE, FALSE, sizeof(Entry)),
        .input = g_string_new(NULL),
        .output = g_string_new(NULL),
    };
    g_array_set_clear_func(row.entries, clear_entry);
    g_array_append_val(desk->rows, row);
    desk->is_row_open = kind != ROW_RETURN;
    return &g_array_index(desk->rows, Row, desk->rows->len - 1);
}

static Row *open_row(DeskCheck *desk) {
    if (!desk->is_row_open) {
        return add_row(desk, ROW_RESUMED);
    }
    return &g_array_index(desk->rows, Row, desk->rows->len - 1);
}

// `index` is that of the element which changed, if it has a type.
static void note_variable(DeskCheck *desk, Row *row, const Symbol *variable, Datum index) {
    if (!desk->column_of[variable->id]) {
        g_array_append_vals(desk->columns,
                            &(Column){variable, variable->is_global ? NULL : row->routine}, 1);
        desk->column_of[variable->id] = desk->columns->len;
    }
    const Datum datum = variable_datum(desk->machine, machine_frame(desk->machine), variable);
    Entry entry = {desk->column_of[variable->id] - 1, NULL};
    if (index.type && datum.type && index.slot.integer >= MOST_ELEMENTS) {
        g_autofree char *element =
            text_of_datum(desk, element_datum(desk->machine, datum, index.slot.integer));
        entry.value = g_strdup_printf("[%lld] = %s", (long long)index.slot.integer, element);
    } else {
        entry.value = text_of_datum(desk, datum);
    }
    for (guint i = 0; i < row->entries->len; i++) {
        if (g_array_index(row->entries, Entry, i).column == entry.column) {
            g_array_remove_index(row->entries, i);
        }
    }
    g_array_append_val(row->entries, entry);
}

static Row *row_for(DeskCheck *desk, EventKind kind) {
    switch (kind) {
    case EVENT_STATEMENT:
    case EVENT_PASS:
        return add_row(desk, ROW_STATEMENT);
    case EVENT_CALL:
    case EVENT_TAIL_CALL:
        desk->depth += kind == EVENT_CALL;
        return add_row(desk, ROW_CALL);
    case EVENT_RETURN: {
        Row *row = add_row(desk, ROW_RETURN);
        desk->depth--;
        return row;
    }
    case EVENT_ELEMENT:
        return NULL;
    default:
        return open_row(desk);
    }
}

static void notice(Observer *observer, Machine *machine G_GNUC_UNUSED, const Event *event) {
    DeskCheck *desk = (DeskCheck *)observer;
    Row *row = row_for(desk, event->kind);
    if (!row) {
        return;
    }
    if (event->kind == EVENT_CALL || event->kind == EVENT_TAIL_CALL) {
        FOR_EACH_NODE (parameter, event->symbol->declaration->routine->parameters) {
            note_variable(desk, row, parameter->variable.symbol, (Datum){0});
        }
    } else if (event->kind == EVENT_CHANGE) {
        note_variable(desk, row, event->symbol, event->datum);
    } else if (event->kind == EVENT_READ) {
        g_autofree char *text = text_of_datum(desk, event->datum);
        append_clipped(row->input, " ", row->input->len > 0);
        append_clipped(row->input, text, strlen(text));
    } else {
        g_free(row->value);
        row->value = text_of_datum(desk, event->datum);
    }
}

static void note_output(Sink *sink, const char *bytes, size_t length) {
    Row *row = open_row((DeskCheck *)((char *)sink - offsetof(DeskCheck, output)));
    if (row) {
        append_clipped(row->output, bytes, length);
    }
}

DeskCheck *desk_check_new(Machine *machine, const Unit *unit, size_t most_rows) {
    DeskCheck *desk = g_new(DeskCheck, 1);
    *desk = (DeskCheck){
        .observer = {notice, &desk->output},
        .output = {note_output},
        .machine = machine,
        .unit = unit,
        .columns = g_array_new(FALSE, FALSE, sizeof(Column)),
        .column_of = g_new0(guint, unit->symbol_count),
        .rows = g_array_new(FALSE, FALSE, sizeof(Row)),
        .most_rows = most_rows,
    };
    g_array_set_clear_func(desk->rows, clear_row);
    machine_observe(machine, &desk->observer);
    return desk;
}

void desk_check_free(DeskCheck *desk) {
    g_array_unref(desk->rows);
    g_free(desk->column_of);
    g_array_unref(desk->columns);
    g_free(desk);
}
