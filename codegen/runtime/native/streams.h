// Runtime: the standard streams, and the way out on an error.
#pragma once

#include "codegen/runtime/messages.h"
#include "codegen/runtime/native/platform.h"

#include <errno.h>
#if RT_POSIX
#include <poll.h>
#include <signal.h>
#include <unistd.h>
#endif

// Not stdio's buffer, which a signal handler may not touch, and which a non-blocking pipe breaks.
static struct {
    char bytes[8192];
    volatile uint32_t length;
    volatile int signal; // that has come, and will end the program once the buffer is empty
    volatile bool is_draining;
    bool is_terminal;
    bool is_in_a_line; // the terminal's cursor is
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
#else
RT_SELDOM static bool rt_send(const char *bytes, size_t length) {
    return length == 0 || (fwrite(bytes, 1, length, stdout) == length && fflush(stdout) == 0);
}
#define rt_obey_signal() ((void)0)
#endif

RT_SELDOM static bool rt_drain(const char *more, size_t length) {
    rt_output.is_draining = true;
    const bool is_sent = rt_send(rt_output.bytes, rt_output.length) && rt_send(more, length);
    if (length > 0) {
        rt_output.is_in_a_line = more[length - 1] != '\n';
    }
    rt_output.length = 0;
    rt_output.is_draining = false;
    rt_obey_signal();
    return is_sent;
}

RT_FATAL static void rt_fail(rt_position at, const char *format, ...) {
    rt_drain(NULL, 0);
#if RT_POSIX
    rt_wait_for(STDERR_FILENO, POLLOUT);
    if (rt_output.is_terminal && rt_output.is_in_a_line && isatty(STDERR_FILENO)) {
        fputc('\n', stderr);
    }
#endif
    fputs(RT_SOURCE, stderr);
    if (at) {
        fprintf(stderr, ":%u:%u", (unsigned)(at >> 32), (unsigned)at);
    }
    fprintf(stderr, ": %s: ", RT_RUNTIME_ERROR);
    va_list values;
    va_start(values, format);
    vfprintf(stderr, format, values);
    va_end(values);
    fputc('\n', stderr);
    fflush(stderr);
    _Exit(70);
}
