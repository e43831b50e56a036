// Translation. The English text is the key into the catalogue in po/.
#pragma once

#include <glib.h>

typedef enum {
    LOCALE_ENGLISH,
    LOCALE_PORTUGUESE,
} Locale;

// Marks text in a table for the catalogue; it is translated where it is used.
#define N_(text) text

// Text that the catalogue lacks comes back as it is.
const char *translate(Locale locale, const char *text) G_GNUC_FORMAT(2);
