#include "cli/rewriting.h"

#include "cli/destination.h"
#include "cli/overwriting.h"
#include "languages/registry.h"
#include "languages/resemblance.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/source_bytes.h"
#include "tools/fixer/fixer.h"
#include "tools/formatter/formatter.h"

static Status show_errors(const Options *options, const char *name, const char *text) {
    Request request = options->request;
    request.stages = STAGE_CHECK;
    Stream messages = stream_to(STANDARD_ERROR);
    g_autoptr(Compiler) compiler = compiler_new(&request, &messages.sink, &messages.sink);
    return compile_file(compiler, name, g_string_new(text));
}

// For a text whose name shows no language. To fix it as Sarapatel would ruin anything else.
static bool is_evidently_sarapatel(const Request *request, Source *source, GError **error) {
    const Language *fitting = language_that_parses(source, request->comments);
    if (fitting && fitting != &sarapatel_language) {
        return fail(error, request->locale,
                    "'%s' was left as it was: it would be read as Sarapatel, but it parses as %s; "
                    "end its name in '.%s' or give '--lang=%s'",
                    source->path, fitting->title, fitting->extensions[0], fitting->name);
    }
    return fitting || resembles_sarapatel(source, request->comments) ||
           fail(error, request->locale,
                "'%s' was left as it was: its name shows no language, and it does not look like "
                "Sarapatel; if it is a program, give '--lang'",
                source->path);
}

// NULL if the text is not to be rewritten.
static const Language *language_to_write(const Request *request, Source *source, GError **error) {
    const SourceType named = source_type_of_name(source->path);
    if (request->language || named.language) {
        return request->language ? request->language : named.language;
    }
    if (named.kind == SOURCE_GRAMMAR) {
        fail(error, request->locale, "'%s' was left as it was: it is a grammar, not a program",
             source->path);
        return NULL;
    }
    return is_evidently_sarapatel(request, source, error) ? &sarapatel_language : NULL;
}

// NULL if the source cannot be laid out. With --fix, such a source is fixed but not laid out.
static GString *rewrite(const Options *options, const Language *language, Source *source) {
    const CommentStyle comments = options->request.comments;
    if (!has_flag(options, OPTION_FIX)) {
        return reformat_source(language, source, comments);
    }
    g_autoptr(GString) text = fix_source(language, source, comments);
    g_autoptr(Source) fixed = source_new(source->path, text->str, text->len);
    GString *laid_out =
        has_flag(options, OPTION_REFORMAT) ? reformat_source(language, fixed, comments) : NULL;
    return laid_out ? laid_out : g_steal_pointer(&text);
}

static Status rewrite_file(const Options *options, const char *path, Sink *output,
                           bool *has_printed) {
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
    const Language *language = language_to_write(request, source, &error);
    if (!language) {
        give_up(options, error);
        return STATUS_SOURCE_ERRORS;
    }
    g_autoptr(GString) text = rewrite(options, language, source);
    if (!text) {
        show_errors(options, name, source->text);
        return STATUS_SOURCE_ERRORS;
    }
    const bool is_changed = !g_str_equal(text->str, source->text);
    if (wants_any(options, STAGE_CHECK)) {
        if (is_changed) {
            sink_text(output, name);
            sink_text(output, "\n");
            *has_printed = true;
            return STATUS_SOURCE_ERRORS;
        }
    } else if (!has_flag(options, OPTION_WRITE)) {
        sink_text(output, text->str);
        *has_printed = true;
    } else if (is_changed) {
        g_autoptr(GString) bytes = encode_like(text->str, saved);
        if (overwrite_source(options, path, saved, bytes) != STATUS_SUCCESS) {
            return STATUS_FAILURE;
        }
    }
    return has_flag(options, OPTION_FIX) ? show_errors(options, name, text->str) : STATUS_SUCCESS;
}

Status rewrite_files(const Options *options) {
    g_auto(Destination) destination = {0};
    if (destination_open(&destination, options) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    bool has_printed = false;
    Status status = STATUS_SUCCESS;
    for (guint i = 0; i < file_count(options); i++) {
        const Status of_file =
            rewrite_file(options, file_path(options, i), &destination.stream.sink, &has_printed);
        status = MAX(status, of_file);
    }
    if (has_printed && wants_any(options, STAGE_CHECK)) {
        tell_user(translate(options->request.locale,
                            "the files listed are not in the standard layout; "
                            "'--reformat --write' lays them out"));
    }
    return has_printed ? destination_finish(&destination, status) : status;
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
    const bool checks =
        request->stages == (STAGE_REWRITE | STAGE_CHECK) && !has_flag(options, OPTION_FIX);
    if ((request->stages != STAGE_REWRITE && !checks) || request->format != FORMAT_TEXT) {
        return fail(error, request->locale,
                    "'--fix' and '--reformat' go with no stage or format, except that "
                    "'--reformat' alone takes '--check'");
    }
    if (checks) {
        return (!writes && !option_value(options, OPTION_OUTPUT)) ||
               fail(error, request->locale,
                    "'--reformat --check' changes nothing, so it takes neither '--write' nor '-o'");
    }
    if (writes && (option_value(options, OPTION_OUTPUT) || reads_standard_input(options))) {
        return fail(error, request->locale,
                    "'--write' replaces the files named, so it takes neither '-o' nor '-'");
    }
    return writes || file_count(options) <= 1 ||
           fail(error, request->locale, "only one file can be printed; '--write' takes several");
}
