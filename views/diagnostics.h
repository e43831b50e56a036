// Errors and warnings, as a person or a script reads them.
#pragma once

#include "support/diagnostics.h"
#include "views/writing/output.h"

// As JSON, or as text in the GNU form. It sorts them first.
void show_diagnostics(Output output, Source *source, Diagnostics *diagnostics, bool colored);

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
