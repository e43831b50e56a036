// The parts of a diagnostic's text form that are of use beyond show_diagnostics.
#pragma once

#include "support/messages.h"
#include "views/writing/writer.h"

// Terminal escapes, all empty when there is to be no colour.
typedef struct {
    const char *error;
    const char *warning;
    const char *note;
    const char *strong;
    const char *margin;
    const char *plain;
} Palette;

// The line where `span` starts, clipped if long, and under it a mark in `color`.
void write_excerpt(Writer *writer, Source *source, Span span, const Palette *palette,
                   const char *color);

// One line about something other than the user's program.
void show_failure(Sink *sink, Locale locale, const char *message, bool colored);
