#include "cli/destination.h"

#include "languages/registry.h"
#include "support/failure.h"

#include <glib/gstdio.h>
#include <string.h>

// The source's name without its extension, in the current folder.
static char *executable_name(const char *source) {
    const char *suffix = *EXECUTABLE_SUFFIX ? EXECUTABLE_SUFFIX : ".out";
    if (is_standard_stream(source)) {
        return g_strconcat("a", suffix, NULL);
    }
    g_autofree char *name = g_path_get_basename(source);
    char *dot = strrchr(name, '.');
    while (dot && g_ascii_strcasecmp(dot, ".txt") == 0 && language_of_extension(name)) {
        *dot = '\0';
        dot = strrchr(name, '.');
    }
    return dot && dot > name ? g_strdup_printf("%.*s" EXECUTABLE_SUFFIX, (int)(dot - name), name)
                             : g_strconcat(name, suffix, NULL);
}

// Windows would not run a file with no extension. A device keeps its name.
static char *with_executable_suffix(const char *path) {
    g_autofree char *name = g_path_get_basename(path);
    FileInfo file;
    const bool needs_no_suffix =
        strchr(name, '.') || (get_path_info(path, &file) && !file.is_regular);
    return needs_no_suffix ? g_strdup(path) : g_strconcat(path, EXECUTABLE_SUFFIX, NULL);
}

static char *chosen_path(const Options *options) {
    const char *path = option_value(options, OPTION_OUTPUT);
    if (path && is_standard_stream(path)) {
        return NULL;
    }
    if (!wants_any(options, STAGE_BUILD)) {
        return g_strdup(path);
    }
    return path ? with_executable_suffix(path) : executable_name(file_path(options, 0));
}

static bool same_file(const FileInfo *a, const FileInfo *b) {
    return a->device == b->device && a->serial == b->serial;
}

static bool is_open_as(OpenFile stream, const FileInfo *file) {
    FileInfo other;
    return get_file_info(stream, &other) && same_file(file, &other);
}

static bool is_an_input(const Options *options, const FileInfo *file) {
    const char *reference = option_value(options, OPTION_REFERENCE);
    for (guint i = 0; i < file_count(options) + (reference != NULL); i++) {
        const char *path = i < file_count(options) ? file_path(options, i) : reference;
        FileInfo input;
        if (is_standard_stream(path) ? is_open_as(STANDARD_INPUT, file)
                                     : get_path_info(path, &input) && same_file(file, &input)) {
            return true;
        }
    }
    return false;
}

// A symbolic link counts under its own name, and under that of the file behind it.
static bool is_named_as_source(const char *path) {
    g_autofree char *resolved = resolve_path(path);
    return source_type_of_name(path).kind != SOURCE_UNKNOWN ||
           source_type_of_name(resolved).kind != SOURCE_UNKNOWN;
}

// This goes by the first bytes, since scripts and other files may be marked executable too.
static bool is_compiled_program(const char *path) {
    static const char *const signatures[] = {"\177ELF", "MZ\x90", "MZx\0", "\xCF\xFA\xED\xFE"};
    char start[4] = {0};
    size_t count = 0;
    g_auto(OpenFile) file = open_file(path, OPEN_TO_READ);
    read_some(file, start, sizeof start, &count);
    for (size_t i = 0; i < G_N_ELEMENTS(signatures); i++) {
        if (memcmp(start, signatures[i], sizeof start) == 0) {
            return true;
        }
    }
    return false;
}

static bool may_overwrite(const Options *options, const char *path, GError **error) {
    const Locale locale = options->request.locale;
    FileInfo file;
    if (!get_path_info(path, &file) || !file.is_regular) {
        return true;
    }
    if (is_an_input(options, &file) || is_named_as_source(path)) {
        return fail(error, locale,
                    "'%s' is a source file and will not be overwritten; give '-o' another name",
                    path);
    }
    return option_value(options, OPTION_OUTPUT) || is_compiled_program(path) ||
           fail(error, locale,
                "'%s' is not an executable and will not be overwritten; name the output with '-o'",
                path);
}

Status give_up_writing(const Options *options, const char *path, int problem) {
    if (problem == EPIPE) {
        return STATUS_FAILURE; // the reader has left early, as in `| head`
    }
    const Locale locale = options->request.locale;
    const char *reason = system_reason(locale, problem);
    g_autoptr(GError) error = NULL;
    if (path) {
        fail(&error, locale, "cannot write '%s': %s", path, reason);
    } else {
        fail(&error, locale, "cannot write to standard output: %s", reason);
    }
    return give_up(options, error);
}

// In the same folder, since only there can a rename replace the file.
static OpenFile create_beside(const Destination *destination, char **path) {
    g_autofree char *folder = g_path_get_dirname(destination->replaced);
    *path = g_build_filename(folder, ".sarapatel-XXXXXX", NULL);
    return create_file(*path, destination->permissions);
}

// The file is deleted at once and kept open, so nothing is left however the process ends.
static OpenFile open_temporary(const Destination *destination) {
    g_autoptr(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_autofree char *path = NULL;
    const OpenFile temporary = create_beside(destination, &path);
    if (temporary != NO_FILE) {
        g_unlink(path);
    }
    return temporary;
}

static OpenFile open_path(Destination *destination) {
    const char *path = destination->path;
    FileInfo file;
    if (get_path_info(path, &file)) {
        // A device, a pipe or /dev/stdout is written to, never replaced.
        if (!file.is_regular || is_open_as(STANDARD_OUTPUT, &file) ||
            is_open_as(STANDARD_ERROR, &file)) {
            return open_file(path, OPEN_TO_APPEND);
        }
        if (!may_replace(path)) {
            return NO_FILE;
        }
        destination->permissions &= file.permissions | OWNER_RUNS; // a private file stays private
    } else if (errno != ENOENT || *path == '\0') {
        return NO_FILE;
    }
    destination->replaced = resolve_path(path);
    return open_temporary(destination);
}

Status destination_open(Destination *destination, const Options *options) {
    *destination = (Destination){
        .stream = stream_to(STANDARD_OUTPUT),
        .path = chosen_path(options),
        .permissions = wants_any(options, STAGE_BUILD) ? EVERYONE_RUNS : EVERYONE_WRITES,
        .options = options,
    };
    if (!destination->path) {
        return STATUS_SUCCESS;
    }
    g_autoptr(GError) error = NULL;
    if (!may_overwrite(options, destination->path, &error)) {
        return give_up(options, error);
    }
    destination->stream.file = open_path(destination);
    return destination->stream.file == NO_FILE ? give_up_writing(options, destination->path, errno)
                                               : STATUS_SUCCESS;
}

// Returns an errno, or 0.
static int replace_file(const Destination *destination) {
    g_autoptr(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_autofree char *path = NULL;
    Stream copy = stream_to(create_beside(destination, &path));
    if (copy.file == NO_FILE) {
        return errno;
    }
    int problem = copy_file(destination->stream.file, &copy.sink) ? copy.problem : errno;
    if (!close_file(copy.file) || (!problem && g_rename(path, destination->replaced) != 0)) {
        problem = errno;
    }
    if (problem) {
        g_unlink(path);
    }
    return problem;
}

Status destination_commit(Destination *destination) {
    int problem = destination->stream.problem;
    if (!problem && destination->replaced) {
        problem = replace_file(destination);
    }
    return problem ? give_up_writing(destination->options, destination->path, problem)
                   : STATUS_SUCCESS;
}

Status destination_finish(Destination *destination, Status status) {
    const Options *options = destination->options;
    if (status != STATUS_SUCCESS && destination->replaced &&
        g_file_test(destination->replaced, G_FILE_TEST_EXISTS)) {
        g_autoptr(GError) error = NULL;
        fail(&error, options->request.locale, "because of the errors, '%s' was left as it was",
             destination->path);
        give_up(options, error);
        return status;
    }
    return destination_commit(destination) == STATUS_SUCCESS ? status : STATUS_FAILURE;
}

void destination_close(Destination *destination) {
    if (destination->stream.file > STANDARD_ERROR) {
        close_file(destination->stream.file);
    }
    g_free(destination->path);
    g_free(destination->replaced);
}
