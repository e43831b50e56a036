#include "support/pages.h"

#include <stdint.h>
#include <sys/mman.h>

char *prefer_huge_pages(char *bytes, size_t size) {
    const size_t unaligned = -(uintptr_t)bytes % HUGE_PAGE_SIZE;
    if (size < unaligned + HUGE_PAGE_SIZE) {
        return bytes;
    }
#ifdef MADV_HUGEPAGE
    madvise(bytes + unaligned, size - unaligned, MADV_HUGEPAGE);
#endif
    return bytes + unaligned;
}

void reserve_text(GString *text, size_t size) {
    const size_t length = text->len;
    g_string_truncate(g_string_set_size(text, length + size), length);
    prefer_huge_pages(text->str, text->allocated_len);
}
