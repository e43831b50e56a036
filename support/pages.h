// Large blocks of memory. A fault for each of their small pages costs more than filling them.
#pragma once

#include <glib.h>

enum {
    HUGE_PAGE_SIZE = 2 * 1024 * 1024
};

// Returns where the first huge page starts: `bytes`, if none fits.
char *prefer_huge_pages(char *bytes, size_t size);

// Makes room for `size` more bytes at once. Room that is never written costs nothing.
void reserve_text(GString *text, size_t size);
