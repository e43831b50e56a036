// The variables of a machine that has stopped, as much of them as a person can look at.
#include "web/wasm/frames.h"

enum {
    MOST_CALLS = 30,
    MOST_IN_A_ROW = 128,
    MOST_CELLS = 512,  // of one variable
    LONGEST_TEXT = 200 // in characters
};

static void add_scalar(Json *json, Machine *machine, Datum datum) {
    g_auto(TextSink) whole = text_sink_open();
    write_datum(machine, datum, 1, &whole.sink);
    const char *end = whole.text->str + whole.text->len;
    const char *cut = whole.text->str;
    for (int count = 0; count < LONGEST_TEXT && cut < end; count++) {
        cut = g_utf8_next_char(cut);
    }
    if (cut < end) {
        g_string_append(g_string_truncate(whole.text, (gsize)(cut - whole.text->str)), "…");
    }
    json_bytes(json, "text", whole.text->str, whole.text->len);
    json_boolean(json, "isText", type_is_in(datum.type, TYPES_TEXT));
}

// `cells` counts down.
static void add_value(Json *json, Machine *machine, Datum datum, int *cells) {
    if (datum.type->kind != TYPE_ARRAY) {
        add_scalar(json, machine, datum);
        --*cells;
        return;
    }
    json_number(json, "length", (uint64_t)datum.slot.array.length);
    json_open_array(json, "items");
    for (int64_t i = 0; i < MIN(datum.slot.array.length, MOST_IN_A_ROW) && *cells > 0; i++) {
        json_open_object(json, NULL);
        add_value(json, machine, element_datum(machine, datum, i), cells);
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_variables(Json *json, Machine *machine, CallFrame frame, bool are_global) {
    g_autoptr(GPtrArray) variables = visible_variables(machine, frame);
    json_open_array(json, are_global ? "globals" : "variables");
    for (guint i = 0; i < variables->len; i++) {
        const Symbol *variable = g_ptr_array_index(variables, i);
        if (variable->is_global == are_global) {
            const Datum datum = variable_datum(machine, frame, variable);
            json_open_object(json, NULL);
            json_string(json, "name", variable->name->text);
            if (datum.type) {
                add_value(json, machine, datum, &(int){MOST_CELLS});
            }
            json_close_object(json);
        }
    }
    json_close_array(json);
}

static void add_result(Json *json, Machine *machine) {
    const Event event = machine_event(machine);
    json_open_object(json, "returned");
    json_string(json, "name", event.symbol->name->text);
    if (event.datum.type) {
        add_value(json, machine, event.datum, &(int){MOST_CELLS});
    }
    json_close_object(json);
}

void show_frames(Json *json, Unit *unit, Machine *machine) {
    CallFrame frame = machine_frame(machine);
    if (machine_is_returning(machine)) {
        add_result(json, machine);
        machine_caller(machine, &frame);
    }
    add_variables(json, machine, frame, true);
    json_open_array(json, "calls");
    bool has_more = true;
    for (int count = 0; has_more && count < MOST_CALLS; count++) {
        json_open_object(json, NULL);
        json_string(json, "routine", frame.routine ? frame.routine->name->text : "");
        json_number(json, "base", frame.base);
        json_number(json, "line", source_position(unit->source, frame.site->statement.start).line);
        add_variables(json, machine, frame, false);
        json_close_object(json);
        // The start of the program is no call of the user's.
        has_more = machine_caller(machine, &frame) && frame.site->offset != NO_OFFSET;
    }
    json_close_array(json);
    json_boolean(json, "hasMoreCalls", has_more);
}
