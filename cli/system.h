// All that the command line asks of the operating system, beyond what GLib offers everywhere.
// A function that fails leaves the reason in errno. Text is UTF-8 on every system.
#pragma once

#include <errno.h>
#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

// Call this first. After it, a failed write returns an error instead of raising a signal.
// Returns the words of the command line, which last as long as the process.
char *const *system_start(char *const *argv);

// Files

// Declare one with `g_auto(OpenFile)`.
typedef int OpenFile;

enum {
    NO_FILE = -1,
    STANDARD_INPUT,
    STANDARD_OUTPUT,
    STANDARD_ERROR,
};

typedef enum {
    OPEN_TO_READ,
    OPEN_TO_APPEND,    // and create, if need be
    OPEN_TO_OVERWRITE, // from its start, without emptying it
} OpenMode;

// Permissions.
enum {
    OWNER_WRITES = 0600,
    OWNER_RUNS = 0700,
    EVERYONE_WRITES = 0666,
    EVERYONE_RUNS = 0777,
};

typedef struct {
    bool is_regular;
    bool is_ours; // the user owns it
    uint16_t permissions;
    int64_t size;
    int64_t changed; // in nanoseconds
    uint64_t device;
    uint64_t serial; // on that device
} FileInfo;

OpenFile open_file(const char *path, OpenMode mode);
// Fills in the XXXXXX that ends `pattern`.
OpenFile create_file(char *pattern, unsigned permissions);
// Opens a file to read and deletes it. Its contents last until it is closed.
OpenFile open_and_delete(const char *path);
bool close_file(OpenFile file);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(OpenFile, close_file, NO_FILE)

// Both wait, even for a non-blocking pipe. The count is 0 at the end of the file.
bool read_some(OpenFile file, char *bytes, size_t room, size_t *count);
bool write_all(OpenFile file, const char *bytes, size_t length);
bool rewind_file(OpenFile file);
// Drops what lies past the current position.
bool end_file_here(OpenFile file);

bool get_path_info(const char *path, FileInfo *info);
bool get_file_info(OpenFile file, FileInfo *info);
bool is_terminal(OpenFile file);
// Whether it is a terminal that knows the escape sequences for colour and for erasing.
bool takes_escapes(OpenFile file);
bool may_replace(const char *path);
void touch_file(OpenFile file);
// The file behind any symbolic links; a copy of `path` if there is none.
char *resolve_path(const char *path);

// Memory

void hint_huge_pages(char *bytes, size_t size);

// A little under half of the machine's memory, or under the container's limit.
uint64_t memory_for_recursion(void);

// A caller makes this the first member of a struct of its own.
typedef struct Work {
    void (*run)(struct Work *work);
} Work;

enum {
    LARGE_STACK_SIZE = 256 * 1024 * 1024
};

// Runs it on a stack deep enough to walk the tallest tree.
void run_on_large_stack(Work *work);

// Processes

#ifdef G_OS_WIN32
#define EXECUTABLE_SUFFIX ".exe"
#else
#define EXECUTABLE_SUFFIX ""
#endif

// Follows the system's rules for quoting. NULL if the command is empty or badly quoted.
GStrv split_words(const char *command);
// The executable that a command's first word stands for, or NULL.
char *find_program(const char *name);

// Delays Ctrl-C and similar signals until it is released, so that temporary files can be removed
// first. Declare one with `g_autoptr(SignalHold)` before creating those files.
typedef struct SignalHold SignalHold;

SignalHold *signals_hold(void);
void signals_release(SignalHold *hold);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SignalHold, signals_release)

typedef enum {
    INTERRUPTION_NONE,
    INTERRUPTION_BY_USER, // Ctrl-C
    INTERRUPTION_OTHER,
} Interruption;

// After this call, such a signal is only recorded, and makes a wait for input fail. It ends the
// process two seconds later, or when `exit_if_interrupted` is called.
void catch_interruptions(void);
Interruption interruption(void);
void exit_if_interrupted(void);

typedef enum {
    ENDING_NOT_STARTED, // `number` is an errno
    ENDING_EXIT,        // it is the status
    ENDING_KILLED,      // it is the signal
    ENDING_INTERRUPTED, // by a held signal, and so killed with all its children
} EndingKind;

typedef struct {
    EndingKind kind;
    int number;
} Ending;

// Runs a child process, such as the C compiler, to its end. It gets no input, writes both its
// streams to `output`, and keeps its temporary files in `folder`.
Ending run_tool(GStrv words, const char *folder, OpenFile output, const SignalHold *hold);

// Runs the executable in place of this process. Returns only on failure.
void exec_file(OpenFile executable, GStrv words);
