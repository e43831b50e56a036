// Runtime: standard output, and the start and end of the program.
#pragma once

#include "codegen/runtime/text.h"

#include <errno.h>
#include <signal.h>

RT_FATAL static void rt_fail_output(void) {
    const char *reason = strerror(errno);
    if (errno == EPIPE) {
        reason = N_("the pipe was closed");
    } else if (errno == ENOSPC) {
        reason = N_("the disk is full");
    }
    rt_fail(0, N_("cannot write the output: %s"), reason);
}

static void rt_flush(void) {
    if (fflush(stdout) != 0) {
        rt_fail_output();
    }
}

RT_OUT_OF_LINE static void rt_print(rt_string text) {
    for (uint32_t i = 0; i < text.length; i++) {
#if RT_POSIX
        const int written = putchar_unlocked(text.bytes[i]);
#else
        const int written = putchar(text.bytes[i]);
#endif
        if (written == EOF) {
            rt_fail_output();
        }
    }
}

// A write that cannot be done is to fail, and not to kill the program without a word.
static void rt_start(void) {
#if RT_POSIX
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#endif
}
