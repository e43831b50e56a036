#include "cli/system.h"

#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef MEASURES_COVERAGE
#include <gcov.h>
#endif
#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

// It is global because a signal handler has no other way to report.
static volatile sig_atomic_t caught_signal;

static void ignore_write_signals(bool ignores) {
    signal(SIGPIPE, ignores ? SIG_IGN : SIG_DFL);
    signal(SIGXFSZ, ignores ? SIG_IGN : SIG_DFL);
}

char *const *system_start(char *const *argv) {
    // Otherwise the next file to be opened would get a closed stream's number and output.
    for (OpenFile stream = STANDARD_INPUT; stream <= STANDARD_ERROR; stream++) {
        if (fcntl(stream, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }
    ignore_write_signals(true);
    return argv;
}

// Files

OpenFile open_file(const char *path, OpenMode mode) {
    static const int flags[] = {
        [OPEN_TO_READ] = O_RDONLY,
        [OPEN_TO_APPEND] = O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC,
        [OPEN_TO_OVERWRITE] = O_WRONLY | O_CLOEXEC,
    };
    return open(path, flags[mode], EVERYONE_WRITES);
}

OpenFile create_file(char *pattern, unsigned permissions) {
    return g_mkstemp_full(pattern, O_RDWR | O_CLOEXEC, (int)permissions);
}

OpenFile open_and_delete(const char *path) {
    const OpenFile file = open_file(path, OPEN_TO_READ);
    unlink(path);
    return file;
}

bool close_file(OpenFile file) {
    return close(file) == 0;
}

// After a failed read or write: true if it is worth trying again.
static bool wait_for(OpenFile file, short event) {
    if (errno == EAGAIN) {
        poll(&(struct pollfd){.fd = file, .events = event}, 1, -1);
        return true;
    }
    return errno == EINTR;
}

bool read_some(OpenFile file, char *bytes, size_t room, size_t *count) {
    ssize_t result = 0;
    do {
        result = read(file, bytes, room);
    } while (result < 0 && !caught_signal && wait_for(file, POLLIN) && !caught_signal);
    *count = (size_t)MAX(result, 0);
    return result >= 0;
}

bool write_all(OpenFile file, const char *bytes, size_t length) {
    for (size_t written = 0; written < length;) {
        const ssize_t count = write(file, bytes + written, length - written);
        if (count < 0 && !wait_for(file, POLLOUT)) {
            return false;
        }
        written += (size_t)MAX(count, 0);
    }
    return true;
}

bool rewind_file(OpenFile file) {
    return lseek(file, 0, SEEK_SET) == 0;
}

bool end_file_here(OpenFile file) {
    return ftruncate(file, lseek(file, 0, SEEK_CUR)) == 0;
}

static bool convert_stat(int result, const struct stat *status, FileInfo *info) {
    if (result == 0) {
        *info = (FileInfo){
            .is_regular = S_ISREG(status->st_mode),
            .is_ours = status->st_uid == geteuid(),
            .permissions = status->st_mode & EVERYONE_RUNS,
            .size = status->st_size,
            .changed = status->st_mtim.tv_sec * INT64_C(1000000000) + status->st_mtim.tv_nsec,
            .device = status->st_dev,
            .serial = status->st_ino,
        };
    }
    return result == 0;
}

bool get_path_info(const char *path, FileInfo *info) {
    struct stat status;
    return convert_stat(stat(path, &status), &status, info);
}

bool get_file_info(OpenFile file, FileInfo *info) {
    struct stat status;
    return convert_stat(fstat(file, &status), &status, info);
}

bool is_terminal(OpenFile file) {
    return isatty(file);
}

bool takes_escapes(OpenFile file) {
    return is_terminal(file) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

bool may_replace(const char *path) {
    return access(path, W_OK) == 0 || errno == ETXTBSY;
}

void touch_file(OpenFile file) {
    futimens(file, NULL);
}

char *resolve_path(const char *path) {
    char *resolved = realpath(path, NULL);
    return resolved ? resolved : g_strdup(path);
}

// Memory

void hint_huge_pages(char *bytes G_GNUC_UNUSED, size_t size G_GNUC_UNUSED) {
#ifdef MADV_HUGEPAGE
    madvise(bytes, size, MADV_HUGEPAGE);
#endif
}

uint64_t memory_for_recursion(void) {
    uint64_t bytes = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE) / 2;
    g_autofree char *text = NULL;
    if (g_file_get_contents("/sys/fs/cgroup/memory.max", &text, NULL, NULL) &&
        g_ascii_isdigit(*text)) {
        bytes = MIN(bytes, g_ascii_strtoull(text, NULL, 10) / 8 * 7);
    }
    return bytes - bytes / 64;
}

// An unused stack costs no memory. But where the address space is limited, the heap needs most.
static size_t stack_size(void) {
    rlim_t size = LARGE_STACK_SIZE;
    const int limits[] = {RLIMIT_AS, RLIMIT_DATA};
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++) {
        struct rlimit limit;
        if (getrlimit(limits[i], &limit) == 0) {
            size = MIN(size, limit.rlim_cur / 8);
        }
    }
    return (size_t)size & ~(size_t)UINT16_MAX;
}

typedef struct {
    Work *work;
    sigset_t signal_mask;
} Job;

static void *do_job(void *argument) {
    const Job *job = argument;
    pthread_sigmask(SIG_SETMASK, &job->signal_mask, NULL);
    job->work->run(job->work);
    return NULL;
}

// Starting a thread is the portable way to get a stack of a chosen size. The first thread blocks
// all signals and waits, so that the new one receives them and can delay them.
void run_on_large_stack(Work *work) {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); // a heap of the thread's own would grow a page at a time
#endif
    Job job = {.work = work};
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &job.signal_mask);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_size());
    pthread_t thread;
    if (pthread_create(&thread, &attributes, do_job, &job) == 0) {
        pthread_join(thread, NULL);
    } else {
        do_job(&job); // the ordinary stack still does for most programs
    }
    pthread_attr_destroy(&attributes);
}

// Processes

GStrv split_words(const char *command) {
    GStrv words = NULL;
    g_shell_parse_argv(command, NULL, &words, NULL);
    return words;
}

char *find_program(const char *name) {
    return g_find_program_in_path(name);
}

struct SignalHold {
    sigset_t held;
    sigset_t mask_before;
};

static void on_child_end(int number G_GNUC_UNUSED) {
}

SignalHold *signals_hold(void) {
    static const int interruptions[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    SignalHold *hold = g_new(SignalHold, 1);
    sigemptyset(&hold->held);
    for (size_t i = 0; i < G_N_ELEMENTS(interruptions); i++) {
        struct sigaction action;
        sigaction(interruptions[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { // as under nohup
            sigaddset(&hold->held, interruptions[i]);
        }
    }
    // A child's end is awaited as one more signal. With no handler, some systems would drop it.
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = on_child_end, .sa_flags = SA_RESTART},
              NULL);
    sigaddset(&hold->held, SIGCHLD);
    pthread_sigmask(SIG_BLOCK, &hold->held, &hold->mask_before);
    return hold;
}

void signals_release(SignalHold *hold) {
    pthread_sigmask(SIG_SETMASK, &hold->mask_before, NULL);
    g_free(hold);
}

void exit_if_interrupted(void) {
    if (caught_signal) {
        signal(caught_signal, SIG_DFL);
        raise(caught_signal);
    }
}

static void on_interruption(int number) {
    if (number == SIGALRM) {
        exit_if_interrupted();
    } else if (!caught_signal) {
        caught_signal = number;
        signal(SIGALRM, on_interruption);
        alarm(2);
    }
}

void catch_interruptions(void) {
    static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGXCPU};
    for (size_t i = 0; i < G_N_ELEMENTS(caught); i++) {
        struct sigaction action;
        sigaction(caught[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) {
            sigaction(caught[i], &(struct sigaction){.sa_handler = on_interruption}, NULL);
        }
    }
}

Interruption interruption(void) {
    if (!caught_signal) {
        return INTERRUPTION_NONE;
    }
    return caught_signal == SIGINT ? INTERRUPTION_BY_USER : INTERRUPTION_OTHER;
}

// The tool leads a process group, so that all of it can be stopped. Returns an errno, or 0.
static int spawn(pid_t *child, GStrv words, const char *folder, OpenFile output,
                 const SignalHold *hold) {
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    sigset_t mask = hold->mask_before;
    sigaddset(&mask, SIGTTOU); // or a terminal might stop it for writing from the background
    posix_spawnattr_setsigmask(&attributes, &mask);

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, STANDARD_INPUT, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&streams, output, STANDARD_OUTPUT);
    posix_spawn_file_actions_adddup2(&streams, output, STANDARD_ERROR);

    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "TMPDIR", folder, TRUE);
    const int problem = posix_spawn(child, words[0], &streams, &attributes, words, environment);
    posix_spawn_file_actions_destroy(&streams);
    posix_spawnattr_destroy(&attributes);
    return problem;
}

Ending run_tool(GStrv words, const char *folder, OpenFile output, const SignalHold *hold) {
    pid_t child = 0;
    const int problem = spawn(&child, words, folder, output, hold);
    if (problem) {
        return (Ending){ENDING_NOT_STARTED, problem};
    }
    int status = 0;
    int number = SIGCHLD;
    for (; number == SIGCHLD; sigwait(&hold->held, &number)) {
        if (waitpid(child, &status, WNOHANG) != 0) {
            return WIFSIGNALED(status) ? (Ending){ENDING_KILLED, WTERMSIG(status)}
                                       : (Ending){ENDING_EXIT, WEXITSTATUS(status)};
        }
    }
    kill(-child, SIGKILL);
    waitpid(child, &status, 0);
    raise(number); // to be delivered on release
    return (Ending){ENDING_INTERRUPTED, number};
}

// The file is run while open, so another run cannot evict or replace it in the meantime.
void exec_file(OpenFile executable, GStrv words) {
    g_auto(GStrv) environment = g_get_environ();
#ifdef MEASURES_COVERAGE
    __gcov_dump(); // the counts are otherwise written at exit, which will not come
#endif
    ignore_write_signals(false);
#ifdef __APPLE__
    char path[PATH_MAX]; // macOS runs only a file that has a name, as those in the cache do
    if (fcntl(executable, F_GETPATH, path) == 0) {
        execve(path, words, environment);
    }
#else
    fexecve(executable, words, environment);
#endif
    const int problem = errno;
    ignore_write_signals(true);
    errno = problem;
}
