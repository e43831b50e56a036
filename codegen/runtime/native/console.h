// Runtime: printing, waiting for input, and the start of the program.
#pragma once

#include "codegen/runtime/native/streams.h"
#include "codegen/runtime/string.h"

RT_FATAL static void rt_fail_output(void) {
    const char *reason = strerror(errno);
    if (errno == EPIPE) {
        reason = RT_PIPE_CLOSED;
    } else if (errno == ENOSPC) {
        reason = RT_DISK_FULL;
    }
    rt_fail(0, RT_CANNOT_WRITE, reason);
}

// Writes what is in the buffer, and then `more`.
RT_SELDOM static void rt_flush_with(const char *more, size_t length) {
    if (!rt_drain(more, length)) {
        rt_fail_output();
    }
}

#define rt_flush() rt_flush_with("", 0)

#ifdef __GNUC__
#define RT_IN_ORDER() __asm__ volatile("" ::: "memory")
#else
#define RT_IN_ORDER() ((void)0)
#endif

RT_OUT_OF_LINE static void rt_print(rt_string text) {
    const uint32_t length = rt_output.length;
    if (rt_output.is_terminal || (uint64_t)length + text.length >= sizeof rt_output.bytes) {
        rt_flush_with(text.bytes, text.length);
    } else if (text.length > 0) {
        memcpy(rt_output.bytes + length, text.bytes, text.length);
        RT_IN_ORDER(); // a signal must not find the length ahead of the bytes
        rt_output.length = length + text.length;
    }
}

// Waits for no more than a line, so that a program can talk with a person.
RT_SELDOM static size_t rt_receive(unsigned char *bytes, size_t room, rt_position at) {
    (void)at;
    rt_flush();
#if RT_POSIX
    ssize_t count;
    while ((count = read(STDIN_FILENO, bytes, room)) < 0 && (errno == EAGAIN || errno == EINTR)) {
        rt_wait_for(STDIN_FILENO, POLLIN);
    }
    if (count > 0 && rt_output.is_terminal && isatty(STDIN_FILENO)) {
        rt_output.is_in_a_line = bytes[count - 1] != '\n';
    }
    return count > 0 ? (size_t)count : 0;
#elif defined _WIN32
    rt_output.is_in_a_line &= !RT_IS_CONSOLE(0);
    return rt_read((char *)bytes, room);
#else
    size_t count = 0;
    for (int byte = 0; count < room && byte != '\n' && (byte = getchar()) != EOF;) {
        bytes[count++] = (unsigned char)byte;
    }
    return count;
#endif
}

#if RT_POSIX
// Flushes on a signal, to show where an endless loop is. It waits at most two seconds for a reader.
RT_SELDOM static void rt_on_signal(int number) {
    if (number == SIGALRM) {
        rt_obey_signal();
    } else if (!rt_output.signal) {
        rt_output.signal = number;
        signal(SIGALRM, rt_on_signal);
        alarm(2);
        if (!rt_output.is_draining) {
            rt_drain(NULL, 0);
        }
    }
}
RT_SELDOM static void rt_catch_signals(void) {
    static const int endings[] = {SIGINT, SIGTERM, SIGXCPU, SIGHUP};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction action;
        sigaction(endings[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { // as under nohup
            action.sa_handler = rt_on_signal;
            action.sa_flags = SA_NODEFER;
            sigaction(endings[i], &action, NULL);
        }
    }
}
#elif defined _WIN32
RT_WINAPI(void *) CreateMutexW(void *, int, const wchar_t *);
RT_WINAPI(int) SetConsoleCtrlHandler(int(__stdcall *)(rt_dword), int);
// It keeps the lock, so that nothing is written twice.
RT_SELDOM static int __stdcall rt_on_control_event(rt_dword event) {
    (void)event;
    if (WaitForSingleObject(rt_output_lock, 2000) == 0) {
        rt_send(rt_output.bytes, rt_output.length);
    }
    _Exit((int)0xC000013A); // Windows' own status for this
}
RT_SELDOM static void rt_catch_signals(void) {
    rt_output_lock = CreateMutexW(NULL, 0, NULL);
    SetConsoleCtrlHandler(rt_on_control_event, 1);
}
#else
#define rt_catch_signals() ((void)0)
#endif

#if RT_POSIX
RT_SELDOM static void rt_start(void) {
    // A write that cannot be done is to fail, and not to kill the program without a word.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    rt_output.is_terminal = isatty(STDOUT_FILENO);
}
#elif defined _WIN32
#define rt_start() (rt_output.is_terminal = RT_IS_CONSOLE(1))
#else
#define rt_start() ((void)0)
#endif
