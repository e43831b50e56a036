// Shared by the two files that implement cli/system.h for Windows.
#pragma once

#define OpenFile ObsoleteOpenFile // Windows has a function of that name
#include <windows.h>
#undef OpenFile

#include "cli/system.h"

#include <io.h>

static inline HANDLE handle_of(OpenFile file) {
    return (HANDLE)_get_osfhandle(file); // NOLINT(performance-no-int-to-ptr)
}

// Windows takes and gives UTF-16. Both results are for g_free.
wchar_t *widen(const char *text);
char *narrow(const wchar_t *text);

// Passes on the result of a call to Windows, and sets errno if it has failed.
bool succeeds(BOOL result);
