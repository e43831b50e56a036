#include "cli/rewriting.h"

#include "cli/destination.h"
#include "languages/registry.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/source_bytes.h"

#include <glib/gstdio.h>

typedef struct {
    const Options *options;
    Rewrite *rewrite;
    ErrorShowing showing;
    Sink *output;
    bool has_printed;
} Rewriting;

static Status save(const Options *options, const char *path, const GString *bytes) {
    FileFacts facts;
    if (!facts_of_path(path, &facts) || !facts.is_regular) {
        g_autoptr(GError) error = NULL;
        fail(&error, options->request.locale, "'%s' is not a file that can be replaced", path);
        return give_up(options, error);
    }
    g_auto(Destination) destination = {0};
    if (destination_open_over_source(&destination, options, path) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    destination.stream.sink.write(&destination.stream.sink, bytes->str, bytes->len);
    const Status status = destination_commit(&destination);
    g_chmod(path, facts.permissions); // the umask may have taken some away
    return status;
}

static Status show_errors(const Options *options, const char *name, const char *text) {
    Request request = options->request;
    request.stages = STAGE_CHECK;
    Stream messages = stream_to(STANDARD_ERROR);
    g_autoptr(Compiler) compiler = compiler_new(&request, &messages.sink, &messages.sink);
    return compile_file(compiler, name, g_string_new(text));
}

// NULL if the default would be assumed for a program in another language, which that would wreck.
static const Language *language_to_write(const Request *request, Source *source) {
    const Language *named =
        request->language ? request->language : language_of_extension(source->path);
    if (named) {
        return named;
    }
    const Language *fitting = language_that_parses(source, request->comments);
    return !fitting || fitting == languages[0] ? languages[0] : NULL;
}

static Status rewrite_file(Rewriting *rewriting, const char *path) {
    const Options *options = rewriting->options;
    const Request *request = &options->request;
    const char *name = name_of_path(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) saved = read_path(path, request->locale, &error);
    g_autoptr(Source) source =
        saved ? source_from_bytes(name, g_string_new_len(saved->str, (gssize)saved->len),
                                  request->locale, &error)
              : NULL;
    if (!source) {
        return give_up(options, error);
    }
    const Language *language = language_to_write(request, source);
    g_autoptr(GString) text =
        language ? rewriting->rewrite(language, source, request->comments) : NULL;
    if (!text) {
        show_errors(options, name, source->text);
        return STATUS_SOURCE_ERRORS;
    }
    if (!has_flag(options, OPTION_WRITE)) {
        sink_text(rewriting->output, text->str);
        rewriting->has_printed = true;
    } else if (!g_str_equal(text->str, source->text)) {
        g_autoptr(GString) bytes = encode_like(text->str, saved);
        if (save(options, path, bytes) != STATUS_SUCCESS) {
            return STATUS_FAILURE;
        }
    }
    return rewriting->showing == SHOWS_ERRORS_ALWAYS ? show_errors(options, name, text->str)
                                                     : STATUS_SUCCESS;
}

Status rewrite_files(const Options *options, Rewrite *rewrite, ErrorShowing showing) {
    g_auto(Destination) destination = {0};
    if (destination_open(&destination, options) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    Rewriting rewriting = {options, rewrite, showing, &destination.stream.sink, false};
    Status status = STATUS_SUCCESS;
    for (guint i = 0; i < file_count(options); i++) {
        const Status of_file = rewrite_file(&rewriting, file_path(options, i));
        status = MAX(status, of_file);
    }
    const bool has_failed =
        rewriting.has_printed && destination_commit(&destination) != STATUS_SUCCESS;
    return has_failed ? STATUS_FAILURE : status;
}

static bool reads_standard_input(const Options *options) {
    return g_ptr_array_find_with_equal_func(options->arguments->files, "-", g_str_equal, NULL);
}

bool rewriting_agrees(const Options *options, GError **error) {
    const Request *request = &options->request;
    const bool writes = has_flag(options, OPTION_WRITE);
    if (!wants_any(options, STAGE_REWRITE)) {
        return !writes || fail(error, request->locale, "'--write' needs '--fix' or '--reformat'");
    }
    if (request->stages != STAGE_REWRITE || request->format != FORMAT_TEXT) {
        return fail(
            error, request->locale,
            "'--fix' and '--reformat' give source text, so they go with no stage or format");
    }
    if (writes && (option_value(options, OPTION_OUTPUT) || reads_standard_input(options))) {
        return fail(error, request->locale,
                    "'--write' replaces the files named, so it takes neither '-o' nor '-'");
    }
    return writes || file_count(options) <= 1 ||
           fail(error, request->locale, "only one file can be printed; '--write' takes several");
}
