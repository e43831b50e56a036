#include "support/messages.h"

#include "po/catalogue.h"

#include <stdint.h>
#include <string.h>

// libintl finds a catalogue only where it is installed, and only under a locale that the system
// has generated. So the .mo file is embedded, and searched here in place. It holds two tables of
// (length, offset) pairs: the English texts, sorted, and their translations.
typedef struct {
    uint32_t magic;
    uint32_t revision;
    uint32_t count;
    uint32_t originals;
    uint32_t translations;
} CatalogueHeader;

static const char *text_at(uint32_t table, uint32_t index) {
    uint32_t pair[2];
    memcpy(pair, embedded_sarapatel_mo + table + index * sizeof pair, sizeof pair);
    return embedded_sarapatel_mo + pair[1];
}

const char *translate(Locale locale, const char *text) {
    // The empty text is the key of the catalogue's own description.
    if (locale == LOCALE_ENGLISH || *text == '\0') {
        return text;
    }
    CatalogueHeader header;
    memcpy(&header, embedded_sarapatel_mo, sizeof header);
    uint32_t low = 0;
    uint32_t high = header.count;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        const int order = strcmp(text, text_at(header.originals, middle));
        if (order == 0) {
            return text_at(header.translations, middle);
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return text;
}
