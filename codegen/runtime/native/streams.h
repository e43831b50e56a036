// Runtime: the standard streams, and how the program ends on an error.
#pragma once

#include "codegen/runtime/messages.h"
#include "codegen/runtime/native/win32.h"

#include <errno.h>
#if RT_POSIX
#include <poll.h>
#include <signal.h>
#include <unistd.h>
#endif

// We keep our own buffer: a signal handler may not touch stdio's, and a non-blocking pipe breaks
// it.
static struct {
    char bytes[8192];
    volatile uint32_t length;
    volatile int signal; // received; it ends the program once the buffer is empty
    volatile bool is_draining;
    bool is_terminal;
    bool is_in_a_line; // the terminal's cursor is in the middle of a line
} rt_output;

#if RT_POSIX
RT_SELDOM static void rt_wait_for(int stream, short event) {
    struct pollfd awaited = {stream, event, 0};
    poll(&awaited, 1, -1);
}
RT_SELDOM static bool rt_send(const char *bytes, size_t length) {
    for (size_t sent = 0; sent < length;) {
        const ssize_t count = write(STDOUT_FILENO, bytes + sent, length - sent);
        if (count >= 0) {
            sent += (size_t)count;
        } else if (errno == EAGAIN || errno == EINTR) { // NOLINT: POSIX lets a handler read errno
            rt_wait_for(STDOUT_FILENO, POLLOUT);
        } else {
            return false;
        }
    }
    return true;
}
RT_SELDOM static void rt_obey_signal(void) {
    if (rt_output.signal) {
        signal(rt_output.signal, SIG_DFL);
        raise(rt_output.signal);
    }
}
#define rt_begin_draining() (rt_output.is_draining = true)
#define rt_end_draining() (rt_output.is_draining = false, rt_obey_signal())
#elif defined _WIN32
RT_WINAPI(rt_dword) GetLastError(void);
RT_SELDOM static bool rt_send(const char *bytes, size_t length) {
    if (rt_write(1, bytes, length)) {
        return true;
    }
    const rt_dword problem = GetLastError();
    const bool is_closed = problem == 109 || problem == 232 || problem == 233;
    errno = is_closed ? EPIPE : problem == 112 ? ENOSPC : EIO;
    return false;
}
// Ctrl-C is handled by a thread of its own.
static void *rt_output_lock;
RT_WINAPI(rt_dword) WaitForSingleObject(void *, rt_dword);
RT_WINAPI(int) ReleaseMutex(void *);
#define rt_begin_draining() (void)(rt_output_lock && WaitForSingleObject(rt_output_lock, ~0UL))
#define rt_end_draining() (void)(rt_output_lock && ReleaseMutex(rt_output_lock))
#else
#define rt_send(bytes, length)                                                                     \
    ((length) == 0 || (fwrite(bytes, 1, length, stdout) == (length) && fflush(stdout) == 0))
#define rt_begin_draining() ((void)0)
#define rt_end_draining() ((void)0)
#endif

RT_SELDOM static bool rt_drain(const char *more, size_t length) {
    rt_begin_draining();
    const bool is_sent = rt_send(rt_output.bytes, rt_output.length) && rt_send(more, length);
    if (length > 0) {
        rt_output.is_in_a_line = more[length - 1] != '\n';
    }
    rt_output.length = 0;
    rt_end_draining();
    return is_sent;
}

#ifdef _WIN32
RT_SELDOM static void rt_tell(const char *text) {
    rt_write(2, text, strlen(text));
}
// The buffer is empty by now, and there may be no other memory.
#define rt_tell_values(format, values)                                                             \
    (vsnprintf(rt_output.bytes, sizeof rt_output.bytes, format, values), rt_tell(rt_output.bytes))
#else
#define rt_tell(text) fputs(text, stderr)
#define rt_tell_values(format, values) vfprintf(stderr, format, values)
#endif

RT_FATAL static void rt_fail(rt_position at, const char *format, ...) {
    rt_drain(NULL, 0);
#if RT_POSIX
    rt_wait_for(STDERR_FILENO, POLLOUT);
    if (rt_output.is_terminal && rt_output.is_in_a_line && isatty(STDERR_FILENO)) {
        rt_tell("\n");
    }
#elif defined _WIN32
    if (rt_output.is_terminal && rt_output.is_in_a_line && RT_IS_CONSOLE(2)) {
        rt_tell("\n");
    }
#endif
    char place[32];
    snprintf(place, sizeof place, ":%u:%u: ", (unsigned)(at >> 32), (unsigned)at);
    rt_tell(RT_SOURCE);
    rt_tell(at ? place : ": ");
    rt_tell(RT_RUNTIME_ERROR ": ");
    va_list values;
    va_start(values, format);
    rt_tell_values(format, values);
    va_end(values);
    rt_tell("\n");
    fflush(stderr);
    _Exit(70);
}
