#include "cli/memory.h"

#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

// Only the pages that are touched cost anything.
enum {
    STACK_SIZE = 256 * 1024 * 1024
};

typedef struct {
    Work *work;
    const Options *options;
    sigset_t signal_mask;
    Status status;
} Job;

static void *do_job(void *argument) {
    Job *job = argument;
    pthread_sigmask(SIG_SETMASK, &job->signal_mask, NULL);
    job->status = job->work(job->options);
    return NULL;
}

// GLib's fatal errors are failed allocations, so this must not allocate.
static void on_out_of_memory(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                             const char *message G_GNUC_UNUSED, gpointer argument) {
    const Job *job = argument;
    const Locale locale = job->options->locale;
    fprintf(stderr, "sarapatel: %s: %s\n", translate(locale, "error"),
            translate(locale, "out of memory"));
    _exit(STATUS_FAILURE);
}

// A thread is the portable way to a stack of a chosen size. It takes every signal, so that it can
// hold them back, while the first thread only waits.
Status run_with_room(Work *work, const Options *options) {
    Job job = {.work = work, .options = options};
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_out_of_memory, &job);
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); // a heap of the thread's own would grow a page at a time
#endif
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &job.signal_mask);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    pthread_t thread;
    if (pthread_create(&thread, &attributes, do_job, &job) == 0) {
        pthread_join(thread, NULL);
    } else {
        do_job(&job); // under a tight limit, the ordinary stack still does for most programs
    }
    pthread_attr_destroy(&attributes);
    return job.status;
}
