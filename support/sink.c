#include "support/sink.h"

static void keep(Sink *sink, const char *bytes, size_t length) {
    g_string_append_len(((TextSink *)sink)->text, bytes, (gssize)length);
}

TextSink text_sink_open(void) {
    return (TextSink){{keep}, g_string_new(NULL)};
}

void text_sink_close(TextSink *kept) {
    g_string_free(kept->text, TRUE);
}
