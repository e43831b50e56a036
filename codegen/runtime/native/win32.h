// Runtime: what Windows needs. Its console and its command line hold UTF-16, where ours is UTF-8.
#pragma once

#include "codegen/runtime/native/platform.h"

#ifdef _WIN32
// Declared here, since <windows.h> would take longer to read than all the rest takes to compile.
#define RT_WINAPI(type) __declspec(dllimport) type __stdcall // NOLINT: it takes a type
#define RT_UTF8 65001
typedef unsigned long rt_dword;
RT_WINAPI(void *) GetStdHandle(rt_dword);
RT_WINAPI(int) GetConsoleMode(void *, rt_dword *);
#define RT_STREAM(number) GetStdHandle((rt_dword)(-10 - (number)))
#define RT_IS_CONSOLE(number) GetConsoleMode(RT_STREAM(number), &(rt_dword){0})
#endif

#ifdef _WIN32
RT_WINAPI(int) MultiByteToWideChar(unsigned, rt_dword, const char *, int, wchar_t *, int);
RT_WINAPI(int) WriteConsoleW(void *, const void *, rt_dword, rt_dword *, void *);
RT_WINAPI(int) WriteFile(void *, const void *, rt_dword, rt_dword *, void *);
RT_SELDOM static bool rt_write(int stream, const char *bytes, size_t length) {
    rt_dword done;
    if (length > 0 && !RT_IS_CONSOLE(stream)) {
        return WriteFile(RT_STREAM(stream), bytes, (rt_dword)length, &done, NULL);
    }
    for (int count; length > 0; bytes += count, length -= (size_t)count) {
        wchar_t wide[1024];
        count = length < 1024 ? (int)length : 1024;
        while (count > 1020 && (size_t)count < length && (bytes[count] & 0xC0) == 0x80) {
            count--; // so as to cut no character in two
        }
        const int units = MultiByteToWideChar(RT_UTF8, 0, bytes, count, wide, 1024);
        WriteConsoleW(RT_STREAM(stream), wide, (rt_dword)units, &done, NULL);
    }
    return true;
}
#endif

#ifdef _WIN32
RT_WINAPI(int)
WideCharToMultiByte(unsigned, rt_dword, const wchar_t *, int, char *, int, const char *, int *);
RT_SELDOM static int rt_narrow(const wchar_t *wide, int units, char *bytes, int room) {
    return WideCharToMultiByte(RT_UTF8, 0, wide, units, bytes, room, NULL, NULL);
}
#endif

#ifdef _WIN32
RT_WINAPI(int) ReadConsoleW(void *, void *, rt_dword, rt_dword *, void *);
RT_WINAPI(int) ReadFile(void *, void *, rt_dword, rt_dword *, void *);
RT_SELDOM static size_t rt_read(char *bytes, size_t room) {
    rt_dword count = 0;
    if (!RT_IS_CONSOLE(0)) {
        return ReadFile(RT_STREAM(0), bytes, (rt_dword)room, &count, NULL) ? count : 0;
    }
    wchar_t wide[1024]; // fewer than a third of `room`
    while (ReadConsoleW(RT_STREAM(0), wide, 1024, &count, NULL) && count == 0) {
        // Ctrl-C was pressed, and another thread is about to end the program.
    }
    const bool has_ended = count == 0 || wide[0] == 26; // Ctrl-Z
    return has_ended ? 0 : (size_t)rt_narrow(wide, (int)count, bytes, (int)room);
}
#endif

#ifdef _WIN32
int __wgetmainargs(int *, wchar_t ***, wchar_t ***, int, void *); // NOLINT: the C library's name
// `argv` is in the system's code page, which lacks most characters.
RT_SELDOM static const char *rt_argument(char **argv, int index) {
    int count = 0;
    wchar_t **words;
    wchar_t **environment;
    __wgetmainargs(&count, &words, &environment, 0, &(int){0});
    const int size = index < count ? rt_narrow(words[index], -1, NULL, 0) : 0;
    char *word = size > 0 ? malloc((size_t)size) : NULL;
    return word && rt_narrow(words[index], -1, word, size) ? word : argv[index];
}
#else
#define rt_argument(argv, index) (argv)[index]
#endif
