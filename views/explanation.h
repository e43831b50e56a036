// What a diagnostic's code means.
#pragma once

#include "support/diagnostics.h"
#include "support/sink.h"

const char *explanation_of(DiagnosticCode code, Locale locale);

// The same, with a wrong example and a right one. `id` is a code, such as "E0301", or "all".
bool show_explanation(Sink *sink, const char *id, Locale locale, GError **error);
