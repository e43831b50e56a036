// Runtime: a stack for deep recursion, and the check that it has room.
#pragma once

#include "codegen/runtime/base.h"

// Before version 2.34, glibc's threads would need one more option when linking.
#if RT_POSIX && !(defined __GLIBC__ && __GLIBC__ == 2 && __GLIBC_MINOR__ < 34)
#define RT_THREADS 1
#include <pthread.h>
#else
#define RT_THREADS 0
#endif

// Without threads, the stack is the one that the system gave; this much of it is counted on.
#ifndef RT_PLAIN_STACK_BYTES
#define RT_PLAIN_STACK_BYTES 1000000
#endif

// A generous guess at the stack that one call of the largest recursive routine takes.
#if defined __OPTIMIZE__ && !defined __SANITIZE_ADDRESS__
#define RT_FRAME_BYTES (448 + 16 * (uint64_t)RT_FRAME_VARIABLES)
#else
#define RT_FRAME_BYTES (512 + 64 * (uint64_t)RT_FRAME_VARIABLES)
#endif

static uintptr_t rt_stack_limit;

static inline uintptr_t rt_stack_top(void) {
#ifdef __GNUC__
    return (uintptr_t)__builtin_frame_address(0);
#else
    const char here = 0;
    return (uintptr_t)&here;
#endif
}

RT_FATAL static void rt_fail_stack(rt_position at) {
    rt_fail(at, N_("the stack is exhausted: the recursion is too deep, or never ends"));
}

static inline void rt_check_stack(rt_position at) {
    if (rt_stack_top() < rt_stack_limit) {
        rt_fail_stack(at);
    }
}

// Follows a recursive call that is the last thing a routine does. Otherwise the C compiler could
// make it a jump, and endless recursion would hang instead of being reported.
static inline void rt_keep_frame(void) {
#ifdef __GNUC__
    __asm__ volatile("");
#endif
}

typedef struct {
    int (*program)(int argc, char **argv);
    int argc;
    char **argv;
    size_t stack_bytes;
    int status;
} rt_job;

static void *rt_do_job(void *data) {
    rt_job *job = data;
    // The last part is kept for calls that are not checked, and for reporting the error.
    rt_stack_limit = rt_stack_top() - job->stack_bytes / 8 * 7;
    job->status = job->program(job->argc, job->argv);
    return NULL;
}

// Runs `program` on a stack with room for over a million calls, or the largest to be had.
static int rt_run_deep(int (*program)(int argc, char **argv), int argc, char **argv) {
    rt_job job = {program, argc, argv, RT_PLAIN_STACK_BYTES, 0};
#if RT_THREADS
    const uint64_t wanted = RT_FRAME_BYTES * 1200000 / 65536 * 65536;
    const uint64_t most = SIZE_MAX > UINT32_MAX ? UINT64_C(1) << 32 : UINT64_C(1) << 30;
    for (uint64_t bytes = wanted < most ? wanted : most; bytes > RT_PLAIN_STACK_BYTES; bytes /= 2) {
        job.stack_bytes = (size_t)bytes;
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        pthread_t thread;
        const bool has_started = pthread_attr_setstacksize(&attributes, job.stack_bytes) == 0 &&
                                 pthread_create(&thread, &attributes, rt_do_job, &job) == 0;
        pthread_attr_destroy(&attributes);
        if (has_started) {
            pthread_join(thread, NULL);
            return job.status;
        }
    }
    job.stack_bytes = RT_PLAIN_STACK_BYTES;
#endif
    rt_do_job(&job);
    return job.status;
}
