// Large blocks of memory. A fault for each of their small pages costs more than filling them.
#pragma once

#include <glib.h>

enum {
    HUGE_PAGE_SIZE = 2 * 1024 * 1024
};

// How a host tells its system that whole huge pages are about to be filled.
typedef void PageHint(char *bytes, size_t size);

// Returns where the first huge page starts: `bytes`, if none fits. `hint` may be NULL.
char *prefer_huge_pages(PageHint *hint, char *bytes, size_t size);

// Makes room for `size` more bytes at once. Room that is never written costs nothing.
void reserve_text(PageHint *hint, GString *text, size_t size);
