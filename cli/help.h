// What the command says about itself.
#pragma once

#include "support/messages.h"

#include <stdbool.h>

void show_help(Locale locale);

// `id` is a diagnostic's code, or "all".
bool show_explanation(const char *id, Locale locale, GError **error);
