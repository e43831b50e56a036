#include "support/spelling.h"

#include <glib.h>
#include <string.h>

enum {
    SHORTEST_WITH_ONE_SLIP = 3,
    SHORTEST_WITH_TWO_SLIPS = 7,
};

char *plain_spelling(const char *word, size_t length) {
    g_autofree char *copy = g_strndup(word, length);
    g_autofree char *ascii = g_str_to_ascii(copy, "C");
    return g_ascii_strdown(ascii, -1);
}

static bool same_letter(char a, char b) {
    return a != '\0' && g_ascii_tolower(a) == g_ascii_tolower(b);
}

static bool within_slips(const char *a, const char *b, uint32_t slips) {
    while (same_letter(*a, *b)) {
        a++;
        b++;
    }
    if (*a == '\0' || *b == '\0') {
        return strlen(a) + strlen(b) <= slips;
    }
    if (slips == 0) {
        return false;
    }
    const bool are_swapped = same_letter(a[0], b[1]) && same_letter(a[1], b[0]);
    return within_slips(a + 1, b, slips - 1) || within_slips(a, b + 1, slips - 1) ||
           within_slips(a + 1, b + 1, slips - 1) ||
           (are_swapped && within_slips(a + 2, b + 2, slips - 1));
}

Miss spelling_miss(const char *plain, const char *known) {
    const size_t length = MAX(strlen(plain), strlen(known));
    if (within_slips(plain, known, 0)) {
        return MISS_CASE_OR_ACCENT;
    }
    if (length >= SHORTEST_WITH_ONE_SLIP && within_slips(plain, known, 1)) {
        return MISS_ONE_SLIP;
    }
    if (length >= SHORTEST_WITH_TWO_SLIPS && within_slips(plain, known, 2)) {
        return MISS_TWO_SLIPS;
    }
    return MISS_UNRELATED;
}
