#include "cli/pipeline.h"

#include "cli/c_compiler.h"
#include "cli/destination.h"
#include "cli/interpreter.h"
#include "cli/program.h"
#include "support/failure.h"

// The hint is shown only at a terminal, so that scripts get nothing but diagnostics.
static void offer_explanation(const Options *options, const char *code) {
    if (code && is_terminal(STANDARD_ERROR)) {
        g_autofree char *offer = g_strdup_printf(
            translate(options->request.locale, "for an example, run 'sarapatel --explain=%s'"),
            code);
        tell_user(offer);
    }
}

static Status compile_path(const Options *options, Compiler *compiler, const char *path) {
    g_autoptr(GError) error = NULL;
    GString *bytes = read_path(path, options->request.locale, &error);
    return bytes ? compile_file(compiler, name_of_path(path), bytes) : give_up(options, error);
}

static Status load_grammar(const Options *options, Compiler *compiler) {
    g_autoptr(GError) error = NULL;
    GString *bytes = read_path(options->grammar, options->request.locale, &error);
    return bytes ? use_grammar(compiler, options->grammar, bytes) : give_up(options, error);
}

// The status is the worst of any file's. Only a failed write stops the rest.
static Status compile_all(const Options *options, Compiler *compiler, const Stream *output) {
    const Status of_grammar = options->grammar ? load_grammar(options, compiler) : STATUS_SUCCESS;
    if (of_grammar != STATUS_FAILURE) {
        describe_grammar(compiler, file_count(options) > 0 ? file_path(options, 0) : "");
    }
    Status status = of_grammar;
    for (guint i = 0; i < file_count(options) && of_grammar == STATUS_SUCCESS && !output->problem;
         i++) {
        const Status of_file = compile_path(options, compiler, file_path(options, i));
        status = MAX(status, of_file);
    }
    const Status of_coverage = report_coverage(compiler);
    offer_explanation(options, compiler_products(compiler)->first_error_code);
    return MAX(status, of_coverage);
}

// These outputs exist to show errors, so they are written even when there are some.
static bool is_a_report(const Options *options) {
    return wants_any(options, STAGE_EXPLORE | STAGE_COVERAGE) ||
           options->request.stages == STAGE_GRAMMAR ||
           (wants_any(options, STAGE_CHECK) && options->request.format == FORMAT_JSON);
}

static Status write_output(const Options *options, const Products *products,
                           Destination *destination, Status status) {
    g_autoptr(GError) error = NULL;
    if (destination->stream.problem) {
        return give_up_writing(options, destination->path, destination->stream.problem);
    }
    if (status == STATUS_SUCCESS) {
        if (wants_any(options, STAGE_BUILD) &&
            !write_executable(options, products->c_code, &destination->stream.sink, &error)) {
            return give_up(options, error);
        }
    } else if (!products->has_shown) {
        return status;
    } else if (status == STATUS_SOURCE_ERRORS && is_a_report(options)) {
        return destination_commit(destination) == STATUS_SUCCESS ? status : STATUS_FAILURE;
    }
    return destination_finish(destination, status);
}

// With no C compiler, --run means --interpret.
static Options with_fallback(const Options *asked) {
    Options options = *asked;
    if (may_fall_back_on_machine(asked) && !is_c_compiler_installed()) {
        options.request.stages ^= STAGE_RUN | STAGE_INTERPRET;
    }
    return options;
}

static int run_program(const Options *options, Compiler *compiler) {
    if (wants_any(options, STAGE_INTERPRET)) {
        return interpret(options, compiler);
    }
    g_autoptr(GError) error = NULL;
    exec_program(options, compiler_products(compiler)->c_code, &error);
    if (!may_fall_back_on_machine(options)) {
        return (int)give_up(options, error);
    }
    g_autofree char *note =
        g_strdup_printf(translate(options->request.locale,
                                  "sarapatel: note: running on the built-in machine instead: %s"),
                        error->message);
    tell_user(note);
    return interpret(options, compiler);
}

static int run_to_destination(const Options *options, Destination *destination) {
    Stream messages = stream_to(STANDARD_ERROR);
    Request request = options->request;
    request.stages |= wants_any(options, STAGE_BUILD | STAGE_RUN) ? STAGE_KEEP_C : STAGE_NONE;
    g_autoptr(Compiler) compiler =
        compiler_new(&request, &destination->stream.sink, &messages.sink);
    const Products *products = compiler_products(compiler);
    Status status = compile_all(options, compiler, &destination->stream);
    if (status == STATUS_SUCCESS && wants_any(options, STAGE_DESK_CHECK)) {
        const int of_program = interpret(options, compiler);
        return destination_commit(destination) == STATUS_SUCCESS ? of_program : STATUS_FAILURE;
    }
    status = write_output(options, products, destination, status);
    if (status != STATUS_SUCCESS || !wants_any(options, RUNNING_STAGES)) {
        return (int)status;
    }
    return run_program(options, compiler);
}

int run_pipeline(const Options *asked) {
    const Options options = with_fallback(asked);
    g_auto(Destination) destination = {0};
    if (destination_open(&destination, &options) != STATUS_SUCCESS) {
        return STATUS_FAILURE;
    }
    return run_to_destination(&options, &destination);
}
