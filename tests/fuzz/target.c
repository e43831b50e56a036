// Takes any bytes through the stages of FUZZED_LANGUAGE, and to both targets if they are a program.
#include "tests/fuzz/target.h"

#include "codegen/translation/emit.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/encoding.h"
#include "views/running/running.h"
#include "views/views.h"

enum {
    MOST_STEPS = 2000,
    MOST_BYTES = 256 * 1024,
};

Source *source_from_data(const uint8_t *data, size_t size) {
    GString *text = g_string_new_len((const char *)data, (gssize)size);
    if (decode_text(text) != CONTENT_TEXT) {
        g_string_free(text, TRUE);
        return NULL;
    }
    return source_take("fuzzed", text);
}

// Showing a diagnostic is what proves that its span lies inside the source.
static void show_to_nobody(Unit *unit) {
    g_auto(TextSink) unread = text_sink_open();
    show_diagnostics((Output){.sink = &unread.sink, .locale = LOCALE_ENGLISH}, unit->source,
                     unit->diagnostics, false);
}

static void print_to_nobody(Sink *sink G_GNUC_UNUSED, const char *bytes G_GNUC_UNUSED,
                            size_t length G_GNUC_UNUSED) {
}

static bool type_numbers(Host *host G_GNUC_UNUSED, char *bytes, size_t room, size_t *count) {
    *count = g_strlcpy(bytes, "3\n", room);
    return true;
}

// Traced code is desk-checked, which looks at every variable.
static void run_briefly(Unit *unit, bool is_traced) {
    g_autoptr(Bytecode) code = bytecode_new(unit, is_traced);
    Host host = {{print_to_nobody}, type_numbers, (const char *const[]){NULL},
                 MOST_STEPS,        MOST_BYTES,   MOST_BYTES};
    g_autoptr(Machine) machine = machine_new(code, &host);
    g_autoptr(DeskCheck) desk = is_traced ? desk_check_new(machine, unit, MOST_STEPS) : NULL;
    machine_run(machine, MOST_STEPS);
    const Output output = {.sink = &host.output};
    show_stop(output, unit, machine);
    if (is_traced) {
        show_desk_check(output, desk);
    } else {
        show_bytecode(output, code);
    }
}

bool compile_bytes(const uint8_t *data, size_t size) {
    g_autoptr(Source) source = source_from_data(data, size);
    if (!source) {
        return false;
    }
    g_autoptr(Unit) unit = unit_new(language_named(FUZZED_LANGUAGE), source, LOCALE_ENGLISH);
    analyse_unit(unit, COMMENTS_AUTOMATIC, &(Analysis){0});
    show_to_nobody(unit);
    if (unit->diagnostics->error_count > 0) {
        return false;
    }
    g_autoptr(GString) c_code = g_string_new(NULL);
    emit_c(unit, (EmitOptions){0}, c_code);
    run_briefly(unit, false);
    run_briefly(unit, true);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    compile_bytes(data, size);
    return 0;
}
