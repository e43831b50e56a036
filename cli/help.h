// What the command says about itself.
#pragma once

#include "support/messages.h"
#include "support/sink.h"

#include <stdbool.h>

void show_help(Sink *sink, Locale locale);

// `id` is a diagnostic's code, or "all".
bool show_explanation(Sink *sink, const char *id, Locale locale, GError **error);
