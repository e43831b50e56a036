#include "support/messages.h"

const char *translate(Locale locale G_GNUC_UNUSED, const char *text) {
    return text;
}

const char *translate_plural(Locale locale, const char *one, const char *many, size_t count) {
    return translate(locale, count == 1 ? one : many);
}
