#include "cli/pipeline.h"

#include "cli/destination.h"
#include "cli/program.h"
#include "cli/stages.h"
#include "languages/registry.h"
#include "views/diagnostics.h"

#include <unistd.h>

static void describe_grammar(Pipeline *pipeline) {
    const Options *options = pipeline->options;
    const char *path = file_count(options) > 0 ? file_path(options, 0) : "";
    const bool states = has_flag(options, OPTION_STATES) || options->format == FORMAT_DOT;
    show_grammar(next_dump(pipeline), language_of_file(options, path), states);
}

static Status report_coverage(Pipeline *pipeline) {
    Status status = STATUS_SUCCESS;
    for (const Language *const *language = languages; *language; language++) {
        const uint32_t *uses = g_hash_table_lookup(pipeline->rule_uses, *language);
        if (uses && !show_coverage(next_dump(pipeline), *language, uses)) {
            status = STATUS_SOURCE_ERRORS;
        }
    }
    return status;
}

// Only to a person: scripts get nothing but diagnostics.
static void offer_explanation(const Pipeline *pipeline) {
    if (pipeline->first_error_code && isatty(STDERR_FILENO)) {
        fprintf(
            stderr,
            translate(pipeline->options->locale, "for an example, run 'sarapatel --explain=%s'"),
            pipeline->first_error_code);
        fputc('\n', stderr);
    }
}

// The status is the worst of any file's. Only a failed write stops the rest.
static Status show_all(Pipeline *pipeline) {
    const Options *options = pipeline->options;
    if (wants_any(options, STAGE_GRAMMAR)) {
        describe_grammar(pipeline);
    }
    Status status = STATUS_SUCCESS;
    for (guint i = 0; i < file_count(options) && !ferror(pipeline->output.stream); i++) {
        const Status of_file = run_stages(pipeline, file_path(options, i));
        status = MAX(status, of_file);
    }
    const Status of_coverage = report_coverage(pipeline);
    offer_explanation(pipeline);
    return MAX(status, of_coverage);
}

// To point out what is wrong is these outputs' job, so finding something is no failure of theirs.
static bool is_a_report(const Options *options) {
    return wants_any(options, STAGE_EXPLORE | STAGE_COVERAGE) ||
           (wants_any(options, STAGE_CHECK) && options->format == FORMAT_JSON);
}

// What a failed run has to show is kept only where it replaces nothing.
static bool deliver(const Pipeline *pipeline, Destination *destination, Status status,
                    GError **error) {
    const Options *options = pipeline->options;
    if (status == STATUS_SUCCESS) {
        return (!wants_any(options, STAGE_BUILD) ||
                write_executable(options, pipeline->c_code, destination->stream, error)) &&
               destination_commit(destination, error);
    }
    if (!pipeline->has_shown) {
        return true;
    }
    if ((status == STATUS_SOURCE_ERRORS && is_a_report(options)) ||
        !destination_is_taken(destination)) {
        return destination_commit(destination, error);
    }
    g_autofree char *notice = g_strdup_printf(
        translate(options->locale, "because of the errors, '%s' was left as it was"),
        destination->path);
    show_failure(options->locale, notice, options->is_colored);
    return true;
}

static Status produce_output(const Options *options, GString *c_code) {
    g_autoptr(GError) error = NULL;
    g_auto(Destination) destination = {0};
    if (!destination_open(&destination, options, &error)) {
        return give_up(options, error);
    }
    g_autoptr(GHashTable) rule_uses = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Pipeline pipeline = {
        .options = options,
        .output = {.stream = destination.stream,
                   .format = options->format,
                   .locale = options->locale},
        .rule_uses = rule_uses,
        .c_code = c_code,
    };
    const Status status = show_all(&pipeline);
    if (!destination_flush(&destination, &error) ||
        !deliver(&pipeline, &destination, status, &error)) {
        return give_up(options, error);
    }
    return status;
}

Status run_pipeline(const Options *options) {
    g_autoptr(GString) c_code = g_string_new(NULL);
    const Status status = produce_output(options, c_code);
    if (status != STATUS_SUCCESS || !wants_any(options, STAGE_RUN)) {
        return status;
    }
    g_autoptr(GError) error = NULL;
    become_program(options, c_code, &error);
    return give_up(options, error);
}
