// Runtime: a stack for deep recursion, and the check that stops a recursion with no end.
#pragma once

#include "codegen/runtime/native/memory.h"
#include "codegen/runtime/native/streams.h"

#if RT_POSIX
#include <sys/mman.h>
#include <sys/resource.h>
#endif

// Before version 2.34, glibc's threads would need one more option when linking.
#if defined MAP_ANONYMOUS && !(defined __GLIBC__ && __GLIBC__ == 2 && __GLIBC_MINOR__ < 34)
#define RT_THREADS 1
#include <pthread.h>
#else
#define RT_THREADS 0
#endif
#if RT_THREADS && defined __GLIBC__
#include <malloc.h>
#endif

// Without threads, the program runs on the system's stack, and assumes that it has this size.
#ifndef RT_PLAIN_STACK_BYTES
#define RT_PLAIN_STACK_BYTES 1000000
#endif

// A guess at the stack that one call of the largest recursive routine takes.
#if defined __OPTIMIZE__ && !defined __SANITIZE_ADDRESS__
#define RT_FRAME_BYTES (448 + 16 * (uint64_t)RT_FRAME_VARIABLES)
#else
#define RT_FRAME_BYTES (512 + 64 * (uint64_t)RT_FRAME_VARIABLES)
#endif

// The stack grows down, towards lower addresses.
typedef uintptr_t rt_address;
#if defined __GNUC__ || defined __TINYC__
#define RT_FRAME ((rt_address)__builtin_frame_address(0))
#else
#define RT_FRAME ((rt_address)(char[1]){0})
#endif

#define RT_SURE_CALLS 1100000
#define RT_MEBIBYTE 1048576

// Below the limit, a check calls rt_look_at_stack. Below the floor, it fails.
static rt_address rt_stack_limit;
static rt_address rt_stack_floor;

static struct {
    rt_address end;
    rt_address margin;    // kept free, for unchecked calls and for reporting the error
    rt_address guess_end; // where RT_SURE_CALLS would end, were RT_FRAME_BYTES right
    rt_address latest;    // the last frame that was measured
    uint64_t largest_frame;
    char *mapping; // what starts at `end`, if the stack is our own
} rt_stack;

// The recursion as it was when the memory in use was last looked at.
static struct {
    const char *routine;
    rt_position at;
    rt_address frame;
    bool is_descending;
    uint64_t used;
    uint64_t allowed;
    uint64_t requested;       // in all
    uint64_t requested_since; // the last time
} rt_recursion;

RT_FATAL static void rt_fail_memory(void) {
    rt_fail(rt_recursion.at, RT_MEMORY_EXHAUSTED, rt_recursion.routine);
}

#ifdef _WIN32
typedef struct {
    rt_dword size, faults;
    size_t peak, others[7];
} rt_process_memory;
RT_WINAPI(void *) GetCurrentProcess(void);
RT_WINAPI(int) K32GetProcessMemoryInfo(void *, rt_process_memory *, rt_dword);
typedef struct {
    rt_dword size, load;
    uint64_t total, others[6];
} rt_machine_memory;
RT_WINAPI(int) GlobalMemoryStatusEx(rt_machine_memory *);
#endif

RT_SELDOM static uint64_t rt_memory_used(void) {
#if RT_POSIX
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return (uint64_t)usage.ru_maxrss;
#else
    return (uint64_t)usage.ru_maxrss * 1024;
#endif
#elif defined _WIN32
    rt_process_memory memory = {.size = sizeof memory};
    K32GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory);
    return memory.peak;
#else
    return 0;
#endif
}

RT_SELDOM static void rt_look_at_memory(rt_address frame, const char *routine, rt_position at) {
    const uint64_t used = rt_memory_used();
    const uint64_t growth = used - rt_recursion.used;
    const bool is_growing = frame <= rt_recursion.frame && growth > 0;
    if (frame != rt_recursion.frame) { // an unrolled recursion stays a while in one frame
        rt_recursion.is_descending = frame < rt_recursion.frame;
    }
    rt_recursion.routine = routine;
    rt_recursion.at = at;
    rt_recursion.frame = frame;
    rt_recursion.used = used;
    rt_recursion.requested_since = 0;
    if (is_growing && used + growth > rt_recursion.allowed) {
        rt_fail_memory();
    }
}

// Beyond the guessed end, frames are measured, and there is room for RT_SURE_CALLS of the largest.
RT_SELDOM static void rt_set_limits(void) {
    const rt_address lowest = rt_stack.end + rt_stack.margin;
    const uint64_t allowance = RT_SURE_CALLS * rt_stack.largest_frame;
    rt_stack_limit = rt_stack.guess_end > lowest ? rt_stack.guess_end : lowest;
    rt_stack_floor =
        allowance < rt_stack_limit - lowest ? rt_stack_limit - (rt_address)allowance : lowest;
}

RT_FATAL static void rt_fail_stack(const char *routine, rt_position at) {
    rt_fail(at, RT_STACK_EXHAUSTED, routine);
}

RT_COLD RT_SELDOM static void rt_look_at_stack(rt_address frame, const char *routine,
                                               rt_position at) {
    if (frame < rt_stack.guess_end) {
        const rt_address start = frame > rt_stack.latest ? frame : rt_stack.latest;
        rt_stack.latest = RT_FRAME;
        if (start - rt_stack.latest > rt_stack.largest_frame) {
            rt_stack.largest_frame = start - rt_stack.latest;
        }
    }
    rt_set_limits();
    if (frame < rt_stack_floor) {
        rt_fail_stack(routine, at);
    }
    if (rt_recursion.requested_since >= RT_MEBIBYTE) {
        rt_look_at_memory(frame, routine, at);
    }
}

// For a routine whose frame is sure to be small. It only ever fails, so it costs far less.
#define RT_CHECK_FLOOR(routine, at)                                                                \
    (RT_FRAME < rt_stack_floor ? rt_fail_stack(routine, at) : (void)0)

#define RT_CHECK_STACK(routine, at)                                                                \
    (RT_FRAME < rt_stack_limit ? rt_look_at_stack(RT_FRAME, routine, at) : (void)0)

// Gives a recursive routine something to do after its last call. Otherwise the C compiler could
// make that call a jump, and endless recursion would hang instead of being reported.
#ifdef __GNUC__
static inline void rt_leave_frame(const char *frame) {
    (void)frame;
    __asm__ volatile("");
}
#define RT_KEEP_FRAME __attribute__((cleanup(rt_leave_frame), unused)) char rt_frame = 0
#else
#define RT_KEEP_FRAME (void)0
#endif

// Under a limit on addresses, the stack reserves them all, and gives some up when the heap runs
// out.
RT_SELDOM static bool rt_shrink_stack(void) {
#if RT_THREADS
    if (rt_stack.mapping && rt_stack.end + RT_MEBIBYTE + rt_stack.margin < RT_FRAME) {
        munmap(rt_stack.mapping, RT_MEBIBYTE);
        rt_stack.mapping += RT_MEBIBYTE;
        rt_stack.end += RT_MEBIBYTE;
        rt_set_limits();
        return true;
    }
#endif
    return false;
}

RT_SELDOM static bool rt_watch_heap(size_t bytes, bool has_failed) {
    if (!has_failed) {
        rt_recursion.requested += bytes;
        rt_recursion.requested_since += bytes;
        if (rt_recursion.requested_since >= RT_MEBIBYTE) {
            rt_stack_limit = UINTPTR_MAX;
        }
        return false;
    }
    if (rt_shrink_stack()) {
        return true;
    }
    const bool is_in_recursion = rt_recursion.is_descending && RT_FRAME < rt_recursion.frame;
    if (is_in_recursion && bytes < rt_recursion.requested) {
        rt_fail_memory();
    }
    return false;
}

// In a container, the most memory that its processes may have.
#ifndef RT_MEMORY_LIMIT_FILE
#define RT_MEMORY_LIMIT_FILE "/sys/fs/cgroup/memory.max"
#endif

// A little under half of the machine's memory, or under the container's limit.
RT_SELDOM static uint64_t rt_memory_allowed(void) {
    uint64_t bytes = UINT64_C(1) << 30;
#ifdef _SC_PHYS_PAGES
    if (SIZE_MAX > UINT32_MAX && sysconf(_SC_PHYS_PAGES) > 0) {
        bytes = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE) / 2;
    }
    FILE *file = fopen(RT_MEMORY_LIMIT_FILE, "r");
    if (file) {
        char line[32];
        const uint64_t limit = fgets(line, sizeof line, file) ? strtoull(line, NULL, 10) : 0;
        bytes = limit > 0 && limit / 8 * 7 < bytes ? limit / 8 * 7 : bytes;
        fclose(file);
    }
#elif defined _WIN64
    rt_machine_memory memory = {.size = sizeof memory};
    bytes = GlobalMemoryStatusEx(&memory) ? memory.total / 2 : bytes;
#endif
    return bytes - bytes / 64;
}

typedef struct {
    int (*program)(int argc, char **argv);
    int argc;
    char **argv;
    size_t stack_bytes;
    int status;
} rt_job;

RT_SELDOM static void *rt_do_job(void *data) {
    rt_job *job = data;
    const uint64_t guess = RT_SURE_CALLS * RT_FRAME_BYTES;
    const uint64_t margin = RT_MEBIBYTE + 4 * RT_FRAME_BYTES;
    rt_stack.end = rt_stack.mapping ? (rt_address)rt_stack.mapping : RT_FRAME - job->stack_bytes;
    rt_stack.margin = (rt_address)(margin < job->stack_bytes / 8 ? margin : job->stack_bytes / 8);
    rt_stack.largest_frame = 32;
    rt_stack.guess_end = guess < job->stack_bytes ? RT_FRAME - (rt_address)guess : 0;
    rt_set_limits();
    rt_heap_watcher = rt_watch_heap;
    job->status = job->program(job->argc, job->argv);
    return NULL;
}

#if RT_THREADS
// Only the pages that are touched cost anything. False if no such stack is to be had.
RT_SELDOM static bool rt_do_job_on_stack(rt_job *job, size_t bytes) {
#ifdef MAP_NORESERVE
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
#else
    const int flags = MAP_PRIVATE | MAP_ANONYMOUS;
#endif
    char *mapping = mmap(NULL, bytes + RT_MEBIBYTE, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (mapping == MAP_FAILED) {
        return false;
    }
    munmap(mapping, RT_MEBIBYTE); // for the C library's own needs
    rt_stack.mapping = mapping + RT_MEBIBYTE;
    job->stack_bytes = bytes;
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); // a heap of the thread's own would reserve addresses too
#endif
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread;
    const bool has_started = pthread_attr_setstack(&attributes, rt_stack.mapping, bytes) == 0 &&
                             pthread_create(&thread, &attributes, rt_do_job, job) == 0;
    pthread_attr_destroy(&attributes);
    if (has_started) {
        sigset_t all; // are for the thread that writes the output
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, NULL);
        pthread_join(thread, NULL);
    } else {
        munmap(rt_stack.mapping, bytes);
        rt_stack.mapping = NULL;
    }
    return has_started;
}
#elif defined _WIN32
RT_WINAPI(void *)
CreateThread(void *, size_t, rt_dword(__stdcall *)(void *), void *, rt_dword, rt_dword *);
RT_SELDOM static rt_dword __stdcall rt_start_job(void *job) {
    rt_do_job(job);
    return 0;
}
RT_SELDOM static bool rt_do_job_on_stack(rt_job *job, size_t bytes) {
    const rt_dword only_reserve = 0x10000;
    job->stack_bytes = bytes;
    void *thread = CreateThread(NULL, bytes, rt_start_job, job, only_reserve, NULL);
    return thread && WaitForSingleObject(thread, ~0UL) == 0;
}
#endif

// Runs `program` on the largest stack to be had.
RT_SELDOM static int rt_run_deep(int (*program)(int argc, char **argv), int argc, char **argv) {
    rt_job job = {program, argc, argv, 0, 0};
    rt_recursion.allowed = rt_memory_allowed();
#if RT_THREADS || defined _WIN32
    for (size_t size = (size_t)(rt_recursion.allowed / RT_MEBIBYTE); size > 1;
         size -= size / 32 + 1) {
        if (rt_do_job_on_stack(&job, size * RT_MEBIBYTE)) {
            return job.status;
        }
    }
#endif
    job.stack_bytes = RT_PLAIN_STACK_BYTES;
    rt_do_job(&job);
    return job.status;
}
