#include "support/pages.h"

#include <stdint.h>

char *prefer_huge_pages(PageHint *hint, char *bytes, size_t size) {
    const size_t unaligned = -(uintptr_t)bytes % HUGE_PAGE_SIZE;
    if (!hint || size < unaligned + HUGE_PAGE_SIZE) {
        return bytes;
    }
    hint(bytes + unaligned, size - unaligned);
    return bytes + unaligned;
}

void reserve_text(PageHint *hint, GString *text, size_t size) {
    const size_t length = text->len;
    g_string_truncate(g_string_set_size(text, length + size), length);
    prefer_huge_pages(hint, text->str, text->allocated_len);
}
