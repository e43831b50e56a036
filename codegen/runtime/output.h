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

static void rt_print(rt_string text) {
    if (text.length > 0 && fwrite(text.bytes, 1, text.length, stdout) < text.length) {
        rt_fail_output();
    }
}

// A write that cannot be done is to fail, and not to kill the program without a word.
static void rt_start(void) {
#if RT_POSIX
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#endif
}
