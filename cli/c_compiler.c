#include "cli/c_compiler.h"

#include "cli/signals.h"
#include "support/failure.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

#define DEFAULT_COMPILER "cc"

static const char *chosen_compiler(const Options *options) {
    const char *option = option_value(options, OPTION_CC);
    const char *variable = g_getenv("CC");
    if (option) {
        return option;
    }
    return variable && *variable ? variable : DEFAULT_COMPILER;
}

// Words are split as a shell would, unless the whole is a path with a space in it.
static GStrv split_command(const char *text) {
    g_autofree char *quoted = g_shell_quote(text);
    const bool is_path = strchr(text, '/') && g_file_test(text, G_FILE_TEST_IS_REGULAR);
    GStrv words = NULL;
    g_shell_parse_argv(is_path ? quoted : text, NULL, &words, NULL);
    return words;
}

// The gold linker takes a seventh off a small program's build. A compiler that the user chose may
// not know of it.
static bool can_link_with_gold(const char *compiler) {
    g_autofree char *gold = g_find_program_in_path("ld.gold");
    return gold && g_str_equal(compiler, DEFAULT_COMPILER);
}

// `cc` is usually a link to the real thing.
static bool is_gcc(const char *program) {
    g_autofree char *path = realpath(program, NULL);
    g_autofree char *name = g_path_get_basename(path ? path : program);
    return strstr(name, "gcc") != NULL;
}

static void add_gcc_options(GStrvBuilder *command) {
    g_strv_builder_add(command, "-pipe"); // the assembler starts while the compiler works
    // Checks make a routine look larger, and gcc would unroll its recursion less.
    g_strv_builder_add(command, "--param=max-inline-insns-recursive=900");
}

GStrv c_compiler_command(const Options *options, GError **error) {
    const char *text = chosen_compiler(options);
    g_auto(GStrv) words = split_command(text);
    g_autofree char *program = words ? g_find_program_in_path(words[0]) : NULL;
    if (!program) {
        fail(error, options->locale,
             "cannot find the C compiler '%s'; install gcc, clang or tcc, or name one with '--cc'",
             words ? words[0] : text);
        return NULL;
    }
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add(command, program);
    if (is_gcc(program)) {
        add_gcc_options(command);
    }
    bool has_level = false;
    for (char **word = words + 1; *word; word++) {
        g_strv_builder_add(command, *word);
        has_level |= g_str_has_prefix(*word, "-O");
    }
    if (!has_level) {
        g_strv_builder_add(command, "-O2");
    }
    if (wants_any(options, STAGE_BUILD)) {
        g_strv_builder_add(command, "-g");
    } else if (can_link_with_gold(text)) {
        g_strv_builder_add(command, "-fuse-ld=gold");
    }
    return g_strv_builder_end(command);
}

static void remove_tree(const char *path) {
    if (remove(path) == 0) {
        return;
    }
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    remove(path);
}

static bool write_code(const char *path, const GString *code) {
    FILE *file = fopen(path, "w");
    if (!file) {
        return false;
    }
    const bool is_whole = fwrite(code->str, 1, code->len, file) == code->len;
    return fclose(file) == 0 && is_whole;
}

// The compiler leads a process group and keeps its own temporary files in `folder`, so that all
// of it can be swept away. It must touch neither the program's input nor our output. Returns an
// errno, or 0.
static int spawn(pid_t *child, GStrv words, const char *folder, const SignalHold *hold) {
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    sigset_t mask = hold->mask_before;
    sigaddset(&mask, SIGTTOU); // or a terminal might stop it for writing from the background
    posix_spawnattr_setsigmask(&attributes, &mask);

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&streams, STDERR_FILENO, STDOUT_FILENO);

    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "TMPDIR", folder, TRUE);
    const int problem = posix_spawn(child, words[0], &streams, &attributes, words, environment);
    posix_spawn_file_actions_destroy(&streams);
    posix_spawnattr_destroy(&attributes);
    return problem;
}

static bool run_compiler(const Options *options, GStrv words, const char *folder,
                         const SignalHold *hold, GError **error) {
    const Locale locale = options->locale;
    pid_t child = 0;
    const int problem = spawn(&child, words, folder, hold);
    if (problem) {
        return fail(error, locale, "cannot start the C compiler '%s': %s", words[0],
                    system_reason(locale, problem));
    }
    int status = 0;
    if (!wait_unless_interrupted(hold, child, &status)) {
        // Shown here, since the signal ends the process before the error can reach the caller.
        fail(error, locale, "interrupted");
        give_up(options, *error);
        return false;
    }
    if (WIFSIGNALED(status)) {
        return fail(error, locale, "the C compiler '%s' was killed by signal %d", words[0],
                    WTERMSIG(status));
    }
    return WEXITSTATUS(status) == 0 ||
           fail(error, locale, "the C compiler '%s' failed with status %d", words[0],
                WEXITSTATUS(status));
}

static GStrv with_files(GStrv command, const char *source, const char *executable,
                        bool needs_math) {
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (char **word = command; *word; word++) {
        g_strv_builder_add(words, *word);
    }
    g_strv_builder_add(words, source);
    g_strv_builder_add(words, "-o");
    g_strv_builder_add(words, executable);
    if (needs_math) {
        g_strv_builder_add(words, "-lm");
    }
    return g_strv_builder_end(words);
}

static void fail_to_use_folder(Locale locale, GError **error) {
    const char *reason = system_reason(locale, errno);
    fail(error, locale, "cannot write a temporary file in '%s': %s", g_get_tmp_dir(), reason);
}

OpenFile compile_c(const Options *options, GStrv command, const GString *code, GError **error) {
    g_auto(SignalHold) hold = signals_hold();
    g_autofree char *folder = g_build_filename(g_get_tmp_dir(), "sarapatel-XXXXXX", NULL);
    if (!g_mkdtemp(folder)) {
        fail_to_use_folder(options->locale, error);
        return NO_FILE;
    }
    g_autofree char *source = g_build_filename(folder, "program.c", NULL);
    // A compiler for Windows would add ".exe" to a name with no extension.
    g_autofree char *path = g_build_filename(folder, "program.out", NULL);
    // Searching libm for nothing would add a twentieth to a small program's time.
    const bool needs_math = strstr(code->str, "<math.h>") != NULL;
    g_auto(GStrv) words = with_files(command, source, path, needs_math);

    OpenFile executable = NO_FILE;
    if (!write_code(source, code)) {
        fail_to_use_folder(options->locale, error);
    } else if (run_compiler(options, words, folder, &hold, error)) {
        executable = open(path, O_RDONLY);
        if (executable == NO_FILE) {
            fail(error, options->locale, "the C compiler '%s' made no executable", command[0]);
        }
    }
    remove_tree(folder);
    return executable;
}
