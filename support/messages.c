#include "support/messages.h"

#include "po/catalogue.h"

#include <glib.h>
#include <stdint.h>
#include <string.h>

// libintl finds a catalogue only where it is installed, and only under a locale that the system
// has generated. So the .mo file is embedded, and searched here in place. It holds two tables of
// (length, offset) pairs: the English texts, sorted, and their translations.
typedef enum {
    HEADER_COUNT = 8,
    HEADER_ORIGINALS = 12,
    HEADER_TRANSLATIONS = 16,
} HeaderOffset;

// The file's first byte tells its byte order, which need not be this machine's.
static uint32_t number_at(size_t offset) {
    uint32_t number = 0;
    memcpy(&number, embedded_sarapatel_mo + offset, sizeof number);
    return embedded_sarapatel_mo[0] == '\x95' ? GUINT32_FROM_BE(number) : GUINT32_FROM_LE(number);
}

static const char *text_at(HeaderOffset table, size_t index) {
    return embedded_sarapatel_mo + number_at(number_at(table) + (2 * index + 1) * sizeof(uint32_t));
}

const char *translate(Locale locale, const char *text) {
    // The empty text is the key of the catalogue's own description.
    if (locale == LOCALE_ENGLISH || *text == '\0') {
        return text;
    }
    uint32_t low = 0;
    uint32_t high = number_at(HEADER_COUNT);
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        const int order = strcmp(text, text_at(HEADER_ORIGINALS, middle));
        if (order == 0) {
            return text_at(HEADER_TRANSLATIONS, middle);
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return text;
}
