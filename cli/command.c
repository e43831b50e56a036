#include "cli/command.h"

#include "cli/destination.h"
#include "cli/help.h"
#include "cli/memory.h"
#include "cli/pipeline.h"
#include "cli/signals.h"

#include <fcntl.h>
#include <unistd.h>

static Status refuse_usage(const Options *options, const GError *error) {
    give_up(options, error);
    fprintf(stderr, "%s\n", translate(options->locale, "'sarapatel --help' lists the options"));
    return STATUS_FAILURE;
}

static Status dispatch(const Options *options) {
    g_autoptr(GError) error = NULL;
    const char *code = option_value(options, OPTION_EXPLAIN);
    if (has_flag(options, OPTION_HELP)) {
        show_help(options->locale);
    } else if (has_flag(options, OPTION_VERSION)) {
        puts("sarapatel " SARAPATEL_VERSION);
    } else if (code) {
        if (!show_explanation(code, options->locale, &error)) {
            return give_up(options, error);
        }
    } else if (options_agree(options, &error)) {
        return run_with_room(run_pipeline, options);
    } else {
        return refuse_usage(options, error);
    }
    return flush_standard_output(options->locale, &error) ? STATUS_SUCCESS
                                                          : give_up(options, error);
}

// Otherwise the next file to be opened would take a closed stream's number, and its text.
static void fill_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0) {
            open("/dev/null", O_RDONLY);
        }
    }
}

int run_command(int argc, char *const *argv, Stage implied) {
    fill_closed_streams();
    survive_failed_writes(true);
    g_autoptr(Arguments) arguments = arguments_split(argc, argv);
    g_autoptr(GError) error = NULL;
    Options options;
    if (!options_decode(&options, arguments, implied, &error)) {
        return (int)refuse_usage(&options, error);
    }
    return (int)dispatch(&options);
}
