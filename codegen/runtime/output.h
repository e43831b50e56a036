// Runtime: standard output, and the start and end of the program.
#pragma once

#include "codegen/runtime/text.h"

RT_FATAL static void rt_fail_output(void) {
    const char *reason = strerror(errno);
    if (errno == EPIPE) {
        reason = N_("the pipe was closed");
    } else if (errno == ENOSPC) {
        reason = N_("the disk is full");
    }
    rt_fail(0, N_("cannot write the output: %s"), reason);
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

#if RT_POSIX
// The output so far shows where an endless loop is. A reader that takes none gets two seconds.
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
#else
#define rt_start() ((void)0)
#endif
