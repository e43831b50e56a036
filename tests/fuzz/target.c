// Takes any bytes through the stages of FUZZED_LANGUAGE, as far as C if they are a program.
#include "tests/fuzz/target.h"

#include "codegen/translation/emit.h"
#include "languages/registry.h"
#include "semantic/check.h"
#include "support/encoding.h"
#include "views/views.h"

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
    show_diagnostics((Output){.sink = &unread.sink, .locale = LOCALE_ENGLISH}, unit, false);
}

bool compile_bytes(const uint8_t *data, size_t size) {
    g_autoptr(Source) source = source_from_data(data, size);
    if (!source) {
        return false;
    }
    g_autoptr(Unit) unit = unit_new(language_named(FUZZED_LANGUAGE), source, LOCALE_ENGLISH);
    parse_unit(unit, COMMENTS_AUTOMATIC, NULL);
    if (unit->program) {
        check_unit(unit, NULL);
    }
    show_to_nobody(unit);
    if (unit->diagnostics->error_count > 0) {
        return false;
    }
    g_autoptr(GString) c_code = g_string_new(NULL);
    emit_c(unit, (EmitOptions){0}, c_code);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    compile_bytes(data, size);
    return 0;
}
