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

// Only one thread ever writes.
#if RT_POSIX
#define RT_PUT(byte) putc_unlocked(byte, stdout)
#else
#define RT_PUT(byte) putc(byte, stdout)
#endif

// A call of fwrite costs more than a few single bytes.
RT_OUT_OF_LINE static void rt_print(rt_string text) {
    uint32_t written = 0;
    if (text.length > 12) {
        written = (uint32_t)fwrite(text.bytes, 1, text.length, stdout);
    } else {
        while (written < text.length && RT_PUT((unsigned char)text.bytes[written]) != EOF) {
            written++;
        }
    }
    if (written < text.length) {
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
