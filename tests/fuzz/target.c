// Takes any bytes through the stages of FUZZED_LANGUAGE, the fixer, the formatter and the server,
// and to both targets if they are a program.
#include "tests/fuzz/target.h"

#include "codegen/translation/emit.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/encoding.h"
#include "tools/fixer/fixer.h"
#include "tools/formatter/formatter.h"
#include "tools/server/json.h"
#include "tools/server/server.h"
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

// A correct program is not fixed, and laying a program out a second time changes nothing.
static void rewrite(const Unit *unit) {
    g_autoptr(GString) fixed = fix_source(unit->language, unit->source, COMMENTS_AUTOMATIC);
    g_assert_true(unit->diagnostics->items->len > 0 || g_str_equal(fixed->str, unit->source->text));
    g_autoptr(GString) once = reformat_source(unit->language, unit->source, COMMENTS_AUTOMATIC);
    if (once) {
        g_autoptr(Source) source = source_new("fuzzed", once->str, once->len);
        g_autoptr(GString) twice = reformat_source(unit->language, source, COMMENTS_AUTOMATIC);
        g_assert_nonnull(twice);
        g_assert_cmpstr(twice->str, ==, once->str);
    }
}

static void send_to(Server *server, const char *method, bool is_request, cJSON *params) {
    g_autoptr(cJSON) message =
        OBJECT({"jsonrpc", string_of("2.0")}, {"id", is_request ? number_of(1) : NULL},
               {"method", string_of(method)}, {"params", cJSON_Duplicate(params, true)});
    char *text = cJSON_PrintUnformatted(message);
    server_receive(server, text, strlen(text));
    cJSON_free(text);
}

static cJSON *position_in(const Source *source) {
    const guint hash = g_str_hash(source->text);
    return OBJECT({"line", number_of(hash % count_lines(source->text))},
                  {"character", number_of(hash / 256 % 32)});
}

// Opens the text in the server, and asks for each feature at one place in it.
static void edit(const Unit *unit) {
    static const char *const features[] = {
        "codeAction", "completion", "definition",          "documentSymbol", "hover",
        "references", "rename",     "semanticTokens/full", "signatureHelp",
    };
    const Source *source = unit->source;
    Sink output = {print_to_nobody};
    g_autoptr(Server) server = server_new(&(Request){.language = unit->language}, &output);
    g_autoptr(cJSON) params =
        OBJECT({"textDocument",
                OBJECT({"uri", string_of("file:///fuzzed")}, {"text", string_of(source->text)})},
               {"position", position_in(source)}, {"newName", string_of("a")},
               {"range", OBJECT({"start", position_in(source)}, {"end", position_in(source)})});
    send_to(server, "initialize", true, params);
    send_to(server, "textDocument/didOpen", false, params);
    for (size_t i = 0; i < G_N_ELEMENTS(features); i++) {
        g_autofree char *method = g_strconcat("textDocument/", features[i], NULL);
        send_to(server, method, true, params);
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
    rewrite(unit);
    edit(unit);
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
