#include "cli/program.h"

#include "cli/cache.h"
#include "cli/files.h"
#include "support/failure.h"

bool write_executable(const Options *options, const GString *code, Sink *sink, GError **error) {
    g_auto(GStrv) command = c_compiler_command(options, code, error);
    g_auto(OpenFile) executable = command ? compile_c(options, command, code, error) : NO_FILE;
    if (executable == NO_FILE) {
        return false;
    }
    if (wants_any(options, STAGE_RUN)) {
        g_autofree char *entry = cache_entry(command, code);
        cache_store(entry, executable);
    }
    return copy_file(executable, sink) ||
           fail(error, options->request.locale, "the C compiler '%s' made no executable",
                command[0]);
}

// Returns an errno.
static int execute(const Options *options, OpenFile executable) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, file_path(options, 0));
    for (char *const *word = options->arguments->program_arguments; *word; word++) {
        g_strv_builder_add(builder, *word);
    }
    g_auto(GStrv) words = g_strv_builder_end(builder);
    exec_file(executable, words);
    return errno;
}

static void try_cache(const Options *options, const char *entry) {
    g_auto(OpenFile) executable = cache_open(entry);
    if (executable != NO_FILE) {
        execute(options, executable);
    }
}

void exec_program(const Options *options, const GString *code, GError **error) {
    g_auto(GStrv) command = c_compiler_command(options, code, error);
    if (!command) {
        return;
    }
    g_autofree char *entry = cache_entry(command, code);
    try_cache(options, entry);

    g_auto(OpenFile) executable = compile_c(options, command, code, error);
    if (executable == NO_FILE) {
        return;
    }
    cache_store(entry, executable);
    const int problem = execute(options, executable);
    try_cache(options, entry); // some systems let nothing run from the temporary folder
    if (problem == EACCES || problem == EPERM) {
        fail(error, options->request.locale,
             "cannot run the program from '%s', which may be mounted 'noexec'; set TMPDIR to "
             "another folder",
             g_get_tmp_dir());
    } else {
        fail(error, options->request.locale, "cannot run the program: %s",
             system_reason(options->request.locale, problem));
    }
}
