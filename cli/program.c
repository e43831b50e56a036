#include "cli/program.h"

#include "cli/cache.h"
#include "cli/signals.h"
#include "support/failure.h"

#include <errno.h>

#ifdef MEASURES_COVERAGE
#include <gcov.h>
#endif

bool write_executable(const Options *options, const GString *code, FILE *stream, GError **error) {
    g_auto(GStrv) command = c_compiler_command(options, error);
    g_auto(OpenFile) executable = command ? compile_c(options, command, code, error) : NO_FILE;
    if (executable == NO_FILE) {
        return false;
    }
    if (wants_any(options, STAGE_RUN)) {
        g_autofree char *entry = cache_entry(command, code);
        cache_store(entry, executable);
    }
    g_autoptr(GMappedFile) contents = g_mapped_file_new_from_fd(executable, FALSE, error);
    if (!contents) {
        return false;
    }
    fwrite(g_mapped_file_get_contents(contents), 1, g_mapped_file_get_length(contents), stream);
    return true;
}

// Running an open file leaves no moment in which another run could evict or replace it. Returns
// an errno.
static int execute(const Options *options, OpenFile executable) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, file_path(options, 0));
    for (char *const *word = options->arguments->program_arguments; *word; word++) {
        g_strv_builder_add(builder, *word);
    }
    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_auto(GStrv) environment = g_get_environ();
#ifdef MEASURES_COVERAGE
    __gcov_dump(); // the counts are otherwise written at exit, which will not come
#endif
    survive_failed_writes(false);
    fexecve(executable, words, environment);
    const int problem = errno;
    survive_failed_writes(true);
    return problem;
}

static void try_cache(const Options *options, const char *entry) {
    g_auto(OpenFile) executable = cache_open(entry);
    if (executable != NO_FILE) {
        execute(options, executable);
    }
}

void become_program(const Options *options, const GString *code, GError **error) {
    g_auto(GStrv) command = c_compiler_command(options, error);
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
    fail(error, options->locale, "cannot run the program: %s",
         system_reason(options->locale, problem));
}
