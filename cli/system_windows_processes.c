// Windows: memory, Ctrl-C and other processes.
#include "cli/system_windows.h"

#include <glib/gstdio.h>

// Memory

void hint_huge_pages(char *bytes G_GNUC_UNUSED, size_t size G_GNUC_UNUSED) {
}

uint64_t memory_for_recursion(void) {
    MEMORYSTATUSEX memory = {.dwLength = sizeof memory};
    GlobalMemoryStatusEx(&memory);
    const uint64_t bytes = MIN(memory.ullTotalPhys, memory.ullTotalVirtual) / 2;
    return bytes - bytes / 64;
}

static DWORD WINAPI do_work(void *argument) {
    Work *work = argument;
    work->run(work);
    return 0;
}

void run_on_large_stack(Work *work) {
    HANDLE thread = CreateThread(NULL, LARGE_STACK_SIZE, do_work, work,
                                 STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (thread) {
        WaitForSingleObject(thread, INFINITE);
        CloseHandle(thread);
    } else {
        work->run(work);
    }
}

// Interruptions

// It is global because a handler has no other way to report.
static volatile Interruption caught;

// Windows calls it on a new thread.
static BOOL WINAPI on_interruption(DWORD event) {
    caught = event == CTRL_C_EVENT ? INTERRUPTION_BY_USER : INTERRUPTION_OTHER;
    Sleep(2000);
    exit_if_interrupted();
    return TRUE;
}

void catch_interruptions(void) {
    SetConsoleCtrlHandler(on_interruption, TRUE);
}

Interruption interruption(void) {
    return caught;
}

void exit_if_interrupted(void) {
    if (caught != INTERRUPTION_NONE) {
        ExitProcess(STATUS_CONTROL_C_EXIT);
    }
}

// The processes in a job, and their children, end when it is closed or when we do.
static HANDLE new_job(void) {
    HANDLE job = CreateJobObjectW(NULL, NULL);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

struct SignalHold {
    HANDLE job; // of the tools
};

SignalHold *signals_hold(void) {
    catch_interruptions();
    SignalHold *hold = g_new(SignalHold, 1);
    hold->job = new_job();
    return hold;
}

void signals_release(SignalHold *hold) {
    exit_if_interrupted();
    SetConsoleCtrlHandler(on_interruption, FALSE);
    CloseHandle(hold->job);
    g_free(hold);
}

// Processes

GStrv split_words(const char *command) {
    g_autofree char *stripped = g_strstrip(g_strdup(command));
    g_autofree wchar_t *wide = widen(stripped);
    int count = 0;
    wchar_t **parts = *wide ? CommandLineToArgvW(wide, &count) : NULL;
    GStrv words = parts ? g_new0(char *, count + 1) : NULL;
    for (int i = 0; parts && i < count; i++) {
        words[i] = narrow(parts[i]);
    }
    LocalFree(parts);
    return words;
}

// The reverse of split_words. Backslashes are plain, except before a quote. A quote gets
// `quote_escape` before it.
static char *join_words(GStrv words, char quote_escape) {
    GString *line = g_string_new(NULL);
    for (; *words; words++) {
        g_string_append(line, line->len ? " \"" : "\"");
        for (const char *at = *words; *at; at++) {
            const char after_backslashes = at[strspn(at, "\\")];
            if (after_backslashes == '"' || after_backslashes == '\0') {
                g_string_append_c(line, *at == '"' ? quote_escape : '\\');
            }
            g_string_append_c(line, *at);
        }
        g_string_append_c(line, '"');
    }
    return g_string_free(line, FALSE);
}

// Returns the entry of PATH at the cursor, without its quotes, and moves past it. A ';' between
// quotes belongs to the entry.
static char *next_path_entry(const char **cursor) {
    GString *folder = g_string_new(NULL);
    for (bool is_quoted = false; **cursor;) {
        const char character = *(*cursor)++;
        if (character == '"') {
            is_quoted = !is_quoted;
        } else if (character == ';' && !is_quoted) {
            break;
        } else {
            g_string_append_c(folder, character);
        }
    }
    return g_string_free(folder, FALSE);
}

// Windows would look in the current folder first, where a student's own tcc.exe may be.
char *find_program(const char *name) {
    if (strpbrk(name, "/\\")) {
        return g_find_program_in_path(name);
    }
    char *found = NULL;
    for (const char *rest = g_getenv("PATH"); rest && *rest && !found;) {
        g_autofree char *folder = next_path_entry(&rest);
        g_autofree char *candidate = g_build_filename(folder, name, NULL);
        found = *folder ? g_find_program_in_path(candidate) : NULL;
    }
    return found;
}

// NULL on failure.
static HANDLE start_process(const char *path, const char *command_line, const OpenFile streams[3],
                            DWORD flags, HANDLE job) {
    HANDLE copies[3] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(copies); i++) {
        DuplicateHandle(GetCurrentProcess(), handle_of(streams[i]), GetCurrentProcess(), &copies[i],
                        0, TRUE, DUPLICATE_SAME_ACCESS);
    }
    STARTUPINFOW start = {
        .cb = sizeof start,
        .dwFlags = STARTF_USESTDHANDLES,
        .hStdInput = copies[STANDARD_INPUT],
        .hStdOutput = copies[STANDARD_OUTPUT],
        .hStdError = copies[STANDARD_ERROR],
    };
    g_autofree wchar_t *wide_path = widen(path);
    g_autofree wchar_t *line = widen(command_line);
    PROCESS_INFORMATION child = {0};
    if (succeeds(CreateProcessW(wide_path, line, NULL, NULL, TRUE, flags | CREATE_SUSPENDED, NULL,
                                NULL, &start, &child))) {
        AssignProcessToJobObject(job, child.hProcess);
        ResumeThread(child.hThread);
        CloseHandle(child.hThread);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(copies); i++) {
        CloseHandle(copies[i]);
    }
    return child.hProcess;
}

static int wait_for_status(HANDLE process) {
    DWORD status = 0;
    WaitForSingleObject(process, INFINITE);
    GetExitCodeProcess(process, &status);
    CloseHandle(process);
    return (int)status;
}

static bool is_batch_file(const char *path) {
    g_autofree char *name = g_ascii_strdown(path, -1);
    return g_str_has_suffix(name, ".bat") || g_str_has_suffix(name, ".cmd");
}

// Only cmd.exe runs a batch file. It gets the command from a variable, since it would expand a
// "%NAME%" on its own command line, and it knows no backslash before a quote.
static HANDLE start_batch_file(GStrv words, const OpenFile streams[3], DWORD flags, HANDLE job) {
    wchar_t wide_folder[MAX_PATH] = {0};
    GetSystemDirectoryW(wide_folder, MAX_PATH);
    g_autofree char *folder = narrow(wide_folder);
    g_autofree char *shell = g_build_filename(folder, "cmd.exe", NULL);
    g_autofree char *command = join_words(words, '"');
    g_setenv("SARAPATEL_COMMAND", command, TRUE);
    return start_process(shell, "cmd.exe /d /v:off /s /c \"%SARAPATEL_COMMAND%\"", streams, flags,
                         job);
}

// The tool has its own process group, so Ctrl-C reaches only us, and we stop the tool.
Ending run_tool(GStrv words, const char *folder, OpenFile output, const SignalHold *hold) {
    // These are for the tool. GLib has already read them, so our own temporary folder stays.
    g_setenv("TMP", folder, TRUE);
    g_setenv("TMPDIR", folder, TRUE);
    g_auto(OpenFile) nothing = open_file("NUL", OPEN_TO_READ);
    const OpenFile streams[] = {nothing, output, output};
    g_autofree char *line = join_words(words, '\\');
    const DWORD flags = CREATE_NEW_PROCESS_GROUP;
    HANDLE process = is_batch_file(words[0])
                         ? start_batch_file(words, streams, flags, hold->job)
                         : start_process(words[0], line, streams, flags, hold->job);
    if (!process) {
        return (Ending){ENDING_NOT_STARTED, errno};
    }
    while (caught == INTERRUPTION_NONE) {
        if (WaitForSingleObject(process, 10) != WAIT_TIMEOUT) {
            return (Ending){ENDING_EXIT, wait_for_status(process)};
        }
    }
    TerminateJobObject(hold->job, 1);
    wait_for_status(process);
    return (Ending){ENDING_INTERRUPTED, 0};
}

// Returns the path of the copy, or NULL.
static char *copy_to_run(OpenFile executable) {
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "sarapatel-XXXXXX.exe", NULL);
    g_autoptr(GMappedFile) contents = g_mapped_file_new_from_fd(executable, FALSE, NULL);
    g_auto(OpenFile) copy = contents ? create_file(path, OWNER_RUNS) : NO_FILE;
    if (copy == NO_FILE) {
        return NULL;
    }
    // A copy that is cut short will not start.
    write_all(copy, g_mapped_file_get_contents(contents), g_mapped_file_get_length(contents));
    return g_steal_pointer(&path);
}

// Windows has no exec. A copy is run and waited for, so that the cache is free to change meanwhile.
void exec_file(OpenFile executable, GStrv words) {
    g_autoptr(SignalHold) hold = signals_hold();
    g_autofree char *path = copy_to_run(executable);
    if (!path) {
        return;
    }
    const OpenFile streams[] = {STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR};
    g_autofree char *line = join_words(words, '\\');
    HANDLE process = start_process(path, line, streams, 0, hold->job);
    const int problem = errno;
    const int status = process ? wait_for_status(process) : 0;
    g_unlink(path);
    if (process) {
        ExitProcess((UINT)status); // which closes, and so removes, a taken file
    }
    errno = problem;
}
