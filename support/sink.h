// Where text goes. The core writes to sinks, and its host decides what they are.
#pragma once

#include <glib.h>
#include <string.h>

// A host makes this the first member of a struct of its own, and notes there if a write fails.
typedef struct Sink {
    void (*write)(struct Sink *sink, const char *bytes, size_t length);
} Sink;

static inline void sink_text(Sink *sink, const char *text) {
    sink->write(sink, text, strlen(text));
}

// One that keeps all that it is given. Declare it with `g_auto(TextSink)`.
typedef struct {
    Sink sink;
    GString *text;
} TextSink;

TextSink text_sink_open(void);
void text_sink_close(TextSink *kept);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TextSink, text_sink_close)
