#include "cli/command.h"

#include "cli/destination.h"
#include "cli/grading.h"
#include "cli/help.h"
#include "cli/pipeline.h"
#include "cli/rewriting.h"
#include "cli/serving.h"
#include "cli/suite.h"
#include "views/explanation.h"

#include <stdlib.h>

static Status refuse_usage(const Options *options, const GError *error) {
    give_up(options, error);
    tell_user(translate(options->request.locale, "'sarapatel --help' lists the options"));
    return STATUS_FAILURE;
}

typedef struct {
    Work work;
    const Options *options;
    int status;
} Run;

static int run_chosen(const Options *options) {
    if (wants_any(options, STAGE_GRADE)) {
        return (int)grade_files(options);
    }
    if (wants_any(options, STAGE_REWRITE)) {
        return (int)rewrite_files(options);
    }
    return wants_any(options, STAGE_SERVE) ? (int)serve(options) : run_pipeline(options);
}

static void do_run(Work *work) {
    Run *run = (Run *)work;
    run->status = run_chosen(run->options);
}

// GLib's fatal errors are failed allocations, so this must not allocate.
static void on_out_of_memory(const char *domain G_GNUC_UNUSED, GLogLevelFlags level G_GNUC_UNUSED,
                             const char *message G_GNUC_UNUSED, gpointer argument) {
    const Run *run = argument;
    const Locale locale = run->options->request.locale;
    char line[100];
    g_snprintf(line, sizeof line, "sarapatel: %s: %s", translate(locale, "error"),
               translate(locale, "out of memory"));
    tell_user(line);
    _Exit(STATUS_FAILURE);
}

static int run_stages(const Options *options) {
    Run run = {{do_run}, options, STATUS_FAILURE};
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_out_of_memory, &run);
    run_on_large_stack(&run.work);
    return run.status;
}

static int dispatch(const Options *options) {
    const Locale locale = options->request.locale;
    g_autoptr(GError) error = NULL;
    Stream output = stream_to(STANDARD_OUTPUT);
    const char *code = option_value(options, OPTION_EXPLAIN);
    if (has_flag(options, OPTION_HELP)) {
        show_help(&output.sink, locale);
    } else if (has_flag(options, OPTION_VERSION)) {
        sink_text(&output.sink, "sarapatel " SARAPATEL_VERSION "\n");
    } else if (code) {
        if (!show_explanation(&output.sink, code, locale, &error)) {
            return (int)give_up(options, error);
        }
    } else if (option_value(options, OPTION_SUITE)) {
        return write_suite(options, &error) ? STATUS_SUCCESS : (int)give_up(options, error);
    } else {
        return options_agree(options, &error) ? run_stages(options)
                                              : (int)refuse_usage(options, error);
    }
    return output.problem ? (int)give_up_writing(options, NULL, output.problem) : STATUS_SUCCESS;
}

int run_command(char *const *argv, StageSet implied) {
    g_autoptr(Arguments) arguments = arguments_split(system_start(argv));
    g_autoptr(GError) error = NULL;
    Options options;
    if (!options_decode(&options, arguments, implied, &error)) {
        return (int)refuse_usage(&options, error);
    }
    return dispatch(&options);
}
