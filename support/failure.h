// Failures that lie outside the user's program: wrong usage, a file or a tool not to be had.
#pragma once

#include "support/messages.h"

#include <stdbool.h>

// Sets `error` and returns false. `format` is English and is translated here.
bool fail(GError **error, Locale locale, const char *format, ...) G_GNUC_PRINTF(3, 4);

// What an errno means. Unlike strerror, it needs no locale to be generated.
const char *system_reason(Locale locale, int number);
