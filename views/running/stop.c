// Where a run has stopped, and the calls that led there.
#include "codegen/runtime/messages.h"
#include "views/running/running.h"

enum {
    MOST_CALLS = 20
};

// A call in the source. It is listed once, however many times it is under way.
typedef struct {
    const Instruction *instruction;
    uint32_t offset;
    const Symbol *callee;
    uint64_t count;
} Call;

// Lists them innermost first, without the call of the entry routine.
static size_t list_calls(const Machine *machine, Call *calls) {
    size_t count = 0;
    CallFrame frame = machine_frame(machine);
    for (const Symbol *callee = frame.routine; machine_caller(machine, &frame);
         callee = frame.routine) {
        size_t i = 0;
        while (i < count && calls[i].instruction != frame.next) {
            i++;
        }
        if (i == count && count < MOST_CALLS && frame.site->offset != NO_OFFSET) {
            calls[count++] = (Call){frame.next, frame.site->offset, callee, 0};
        }
        if (i < count) {
            calls[i].count++;
        }
    }
    return count;
}

static void write_location(Writer *writer, Source *source, uint32_t offset, const char *label) {
    write_text(writer, source->path);
    if (offset != NO_OFFSET) {
        write_char(writer, ':');
        write_position(writer, source_position(source, offset));
    }
    write_format(writer, ": %s: ", label);
}

static void stop_as_text(Output output, Source *source, Fault fault, const Call *calls,
                         size_t count) {
    g_auto(Writer) writer = writer_open(output.sink);
    const char *note = translate(output.locale, "note");
    write_location(&writer, source, fault.offset,
                   fault.message ? translate(output.locale, RT_RUNTIME_ERROR) : note);
    write_text(&writer, fault.message
                            ? fault.message
                            : translate(output.locale, "interrupted while running this line"));
    write_char(&writer, '\n');
    for (const Call *call = calls; call < calls + count; call++) {
        const char *name = call->callee->name->text;
        write_location(&writer, source, call->offset, note);
        if (call->count == 1) {
            write_format(&writer, translate(output.locale, "'%s' was called here"), name);
        } else {
            write_format(&writer, translate(output.locale, "'%s' was called here %llu times"), name,
                         (unsigned long long)call->count);
        }
        write_char(&writer, '\n');
    }
}

static void stop_as_json(Json *json, Source *source, Fault fault, const Call *calls, size_t count) {
    json_open_object(json, "fault");
    json_string(json, "message", fault.message ? fault.message : "");
    if (fault.offset != NO_OFFSET) {
        json_span(json, source, span_at(fault.offset));
    }
    json_open_array(json, "calls");
    for (const Call *call = calls; call < calls + count; call++) {
        json_open_object(json, NULL);
        json_string(json, "routine", call->callee->name->text);
        json_span(json, source, span_at(call->offset));
        json_number(json, "count", call->count);
        json_close_object(json);
    }
    json_close_array(json);
    json_close_object(json);
}

void show_stop(Output output, const Unit *unit, const Machine *machine) {
    Fault fault = machine_fault(machine);
    if (!fault.message) {
        fault.offset = machine_frame(machine).site->statement.start;
    }
    Call calls[MOST_CALLS];
    const size_t count = fault.offset == NO_OFFSET ? 0 : list_calls(machine, calls);
    if (output.format == FORMAT_JSON) {
        stop_as_json(output.json, unit->source, fault, calls, count);
    } else {
        stop_as_text(output, unit->source, fault, calls, count);
    }
}
