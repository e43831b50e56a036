#include "cli/destination.h"

#include "cli/signals.h"
#include "languages/registry.h"
#include "support/failure.h"
#include "support/source_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The source's name without its extension, in the current folder.
static char *executable_name(const char *source) {
    if (is_standard_stream(source)) {
        return g_strdup("a.out");
    }
    g_autofree char *name = g_path_get_basename(source);
    const char *dot = strrchr(name, '.');
    return dot && dot > name ? g_strndup(name, (gsize)(dot - name))
                             : g_strconcat(name, ".out", NULL);
}

static char *chosen_path(const Options *options) {
    const char *path = option_value(options, OPTION_OUTPUT);
    if (path) {
        return is_standard_stream(path) ? NULL : g_strdup(path);
    }
    return wants_any(options, STAGE_BUILD) ? executable_name(file_path(options, 0)) : NULL;
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_open_as(int descriptor, const struct stat *file) {
    struct stat other;
    return fstat(descriptor, &other) == 0 && same_file(file, &other);
}

static bool is_an_input(const Options *options, const struct stat *file) {
    for (guint i = 0; i < file_count(options); i++) {
        const char *path = file_path(options, i);
        struct stat input;
        if (is_standard_stream(path) ? is_open_as(STDIN_FILENO, file)
                                     : stat(path, &input) == 0 && same_file(file, &input)) {
            return true;
        }
    }
    return false;
}

static bool has_source_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    const char *const *extension = language_for_path(path)->extensions;
    while (dot && *extension && g_ascii_strcasecmp(dot + 1, *extension) != 0) {
        extension++;
    }
    return dot && *extension;
}

static bool fail_to_write(const char *path, Locale locale, GError **error) {
    const char *reason = system_reason(locale, errno);
    return path ? fail(error, locale, "cannot write '%s': %s", path, reason)
                : fail(error, locale, "cannot write to standard output: %s", reason);
}

// In the same folder, since only there can a rename replace the file. NULL on failure.
static FILE *create_beside(const Destination *destination, char **path) {
    g_autofree char *folder = g_path_get_dirname(destination->replaced);
    *path = g_build_filename(folder, ".sarapatel-XXXXXX", NULL);
    const int file = g_mkstemp_full(*path, O_RDWR | O_CLOEXEC, (int)destination->mode);
    return file < 0 ? NULL : fdopen(file, "w+");
}

// A draft has no name, so nothing is left of it however the process ends.
static FILE *open_draft(const Destination *destination) {
    g_auto(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_autofree char *path = NULL;
    FILE *draft = create_beside(destination, &path);
    if (draft) {
        unlink(path);
    }
    return draft;
}

// The file behind any symbolic links, if it exists.
static char *resolve(const char *path) {
    char *resolved = realpath(path, NULL);
    return resolved ? resolved : g_strdup(path);
}

static bool is_source_file(const Options *options, const char *path) {
    struct stat file;
    g_autofree char *resolved = resolve(path);
    return stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
           (is_an_input(options, &file) || has_source_extension(resolved));
}

// NULL on failure, with errno set.
static FILE *open_path(Destination *destination) {
    const char *path = destination->path;
    struct stat file;
    if (stat(path, &file) == 0) {
        // A device, a pipe or /dev/stdout is written to, never replaced.
        if (!S_ISREG(file.st_mode) || is_open_as(STDOUT_FILENO, &file) ||
            is_open_as(STDERR_FILENO, &file)) {
            return fopen(path, "ae");
        }
        if (access(path, W_OK) != 0 && errno != ETXTBSY) {
            return NULL;
        }
        destination->mode &= file.st_mode | S_IRWXU; // a private file stays private
    } else if (errno != ENOENT || *path == '\0') {
        return NULL;
    }
    destination->replaced = resolve(path);
    return open_draft(destination);
}

bool destination_open(Destination *destination, const Options *options, GError **error) {
    *destination = (Destination){
        .path = chosen_path(options),
        .mode = wants_any(options, STAGE_BUILD) ? ACCESSPERMS : DEFFILEMODE,
        .locale = options->locale,
    };
    const char *path = destination->path;
    if (path && is_source_file(options, path)) {
        return fail(error, options->locale,
                    "'%s' is a source file and will not be overwritten; give '-o' another name",
                    path);
    }
    destination->stream = path ? open_path(destination) : stdout;
    return destination->stream || fail_to_write(path, options->locale, error);
}

bool destination_is_taken(const Destination *destination) {
    return destination->replaced && g_file_test(destination->replaced, G_FILE_TEST_EXISTS);
}

static bool flush(FILE *stream) {
    return fflush(stream) == 0 && !ferror(stream);
}

bool flush_standard_output(Locale locale, GError **error) {
    return flush(stdout) || fail_to_write(NULL, locale, error);
}

bool destination_flush(Destination *destination, GError **error) {
    return flush(destination->stream) ||
           fail_to_write(destination->path, destination->locale, error);
}

static bool copy_and_close(FILE *from, FILE *to) {
    char block[64 * 1024];
    bool is_whole = fseek(from, 0, SEEK_SET) == 0;
    while (is_whole && !feof(from)) {
        const size_t length = fread(block, 1, sizeof block, from);
        is_whole = !ferror(from) && fwrite(block, 1, length, to) == length;
    }
    return fclose(to) == 0 && is_whole;
}

static bool replace_with_draft(const Destination *destination, GError **error) {
    g_auto(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_autofree char *path = NULL;
    FILE *copy = create_beside(destination, &path);
    if (copy && copy_and_close(destination->stream, copy) &&
        rename(path, destination->replaced) == 0) {
        return true;
    }
    fail_to_write(destination->path, destination->locale, error);
    if (copy) {
        unlink(path);
    }
    return false;
}

bool destination_commit(Destination *destination, GError **error) {
    return destination_flush(destination, error) &&
           (!destination->replaced || replace_with_draft(destination, error));
}

void destination_close(Destination *destination) {
    if (destination->stream && destination->stream != stdout) {
        fclose(destination->stream);
    }
    g_free(destination->path);
    g_free(destination->replaced);
}
