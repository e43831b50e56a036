// Options that are each right, but wrong together.
#include "cli/options.h"

#include "cli/grading.h"
#include "cli/rewriting.h"
#include "support/failure.h"

enum {
    LANGUAGE_STAGES = STAGE_SCANNER | STAGE_GRAMMAR, // they are about no file
    SYNTAX_STAGES = LANGUAGE_STAGES | STAGE_TOKENS | STAGE_TRACE | STAGE_PARSE_TREE | STAGE_AST |
                    STAGE_CHECK | STAGE_COVERAGE | STAGE_EXPLORE,
    DRAWN_STAGES = STAGE_PARSE_TREE | STAGE_AST | LANGUAGE_STAGES,
    SILENT_STAGES = STAGE_CHECK | STAGE_RUN | STAGE_INTERPRET, // they add nothing to a drawing
    PROGRAM_STAGES = STAGE_BUILD | STAGE_RUN | STAGE_INTERPRET,
};

static bool wants_only(const Options *options, StageSet stages) {
    return !wants_any(options, ~stages);
}

static const char *running_option(const Options *options) {
    const Option option =
        wants_any(options, STAGE_DESK_CHECK) ? OPTION_DESK_CHECK : OPTION_INTERPRET;
    return option_table[wants_any(options, STAGE_RUN) ? OPTION_RUN : option].name;
}

static bool machine_agrees(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    if (options->request.max_steps > 0 && !wants_any(options, MACHINE_STAGES)) {
        return fail(error, locale, "'--max-steps' is only for '--interpret' and '--desk-check'");
    }
    return options->request.stages != STAGE_INTERPRET || !option_value(options, OPTION_OUTPUT) ||
           fail(error, locale, "'--interpret' makes no file for '-o' to name");
}

static bool files_agree(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    const guint count = file_count(options);
    if (wants_only(options, LANGUAGE_STAGES)) {
        return count == 0 ||
               fail(error, locale, "'--%s' takes no file; choose the language with '--lang'",
                    wants_any(options, STAGE_GRAMMAR) ? "grammar" : "scanner");
    }
    if (wants_any(options, STAGE_SERVE)) {
        return (count == 0 && wants_only(options, STAGE_SERVE) &&
                !option_value(options, OPTION_OUTPUT)) ||
               fail(error, locale,
                    "'--lsp' talks to an editor, so it takes no file, stage or '-o'");
    }
    if (count == 0) {
        return fail(error, locale, "no source file was given");
    }
    if (count > 1 && wants_any(options, RUNNING_STAGES)) {
        return fail(error, locale,
                    "'--%s' takes one file; if '%s' is for the program, write '--' before it",
                    running_option(options), file_path(options, 1));
    }
    if (count > 1 && wants_any(options, STAGE_BUILD | STAGE_EMIT_C | STAGE_EXPLORE)) {
        return fail(error, locale,
                    "an executable, a C file or a page is made from one file, but %u were given",
                    count);
    }
    if (*options->arguments->program_arguments && !wants_any(options, RUNNING_STAGES)) {
        return fail(error, locale, "what follows '--' is for the program, so it needs '--run'");
    }
    return true;
}

static bool format_agrees(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    if (options->request.format == FORMAT_DOT &&
        !(wants_any(options, DRAWN_STAGES) && wants_only(options, DRAWN_STAGES | SILENT_STAGES))) {
        return fail(
            error, locale,
            "'--format=dot' is only for '--parse-tree', '--ast', '--grammar' and '--scanner'");
    }
    if (options->request.format == FORMAT_JSON &&
        (wants_any(options, STAGE_EXPLORE) || wants_only(options, PROGRAM_STAGES))) {
        return fail(error, locale, "'--format=json' is only for dumps and for '--check'");
    }
    return true;
}

static bool language_agrees(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    if (!options->grammar) {
        return !wants_any(options, STAGE_SCANNER) ||
               fail(error, locale, "'--scanner' is only for a grammar, as in '--lang=my.sable'");
    }
    return (wants_only(options, SYNTAX_STAGES) && !has_flag(options, OPTION_TYPED)) ||
           fail(error, locale,
                "a grammar gives no meaning to programs, so '--lang=%s' goes only with '--tokens', "
                "'--trace', '--parse-tree', '--ast', '--check', '--coverage', '--explore', "
                "'--grammar', '--states' and '--scanner'",
                options->grammar);
}

bool options_agree(const Options *options, GError **error) {
    return grading_agrees(options, error) && language_agrees(options, error) &&
           rewriting_agrees(options, error) && files_agree(options, error) &&
           format_agrees(options, error) && machine_agrees(options, error);
}
