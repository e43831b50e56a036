#include "cli/c_compiler.h"

#include "cli/files.h"
#include "support/failure.h"

// NULL if the user has not chosen.
static const char *chosen_compiler(const Options *options) {
    const char *given = option_value(options, OPTION_CC);
    const char *variable = g_getenv("CC");
    return !given && variable && *variable ? variable : given;
}

// The first that is installed, or NULL.
static const char *usual_compiler(void) {
    static const char *const names[] = {"cc", "gcc", "clang", "tcc"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = find_program(names[i]);
        if (path) {
            return names[i];
        }
    }
    return NULL;
}

bool is_c_compiler_installed(void) {
    return usual_compiler() != NULL;
}

bool may_fall_back_on_machine(const Options *options) {
    return wants_any(options, STAGE_RUN) && !wants_any(options, STAGE_BUILD) &&
           !chosen_compiler(options);
}

// Words are split as a shell would, unless the whole is a path with a space in it.
static GStrv split_command(const char *text) {
    g_autofree char *program = find_program(text);
    const bool is_path = strpbrk(text, "/" G_DIR_SEPARATOR_S) &&
                         (program || g_file_test(text, G_FILE_TEST_IS_REGULAR));
    return is_path ? g_strdupv((char *[]){(char *)text, NULL}) : split_words(text);
}

static void add_words(GStrvBuilder *builder, char *const *words) {
    for (; *words; words++) {
        g_strv_builder_add(builder, *words);
    }
}

static bool has_option(char *const *words, const char *prefix) {
    while (*words && !g_str_has_prefix(*words, prefix)) {
        words++;
    }
    return *words != NULL;
}

// Only a program with a loop or a call catches signals. Any other is over in less time than it
// would take to optimise it.
static bool is_worth_optimising(const Options *options, const GString *code) {
    return !may_fall_back_on_machine(options) || strstr(code->str, "rt_catch_signals();");
}

GStrv c_compiler_command(const Options *options, const GString *code, GError **error) {
    const char *text = chosen_compiler(options) ? chosen_compiler(options) : usual_compiler();
    text = text ? text : "cc";
    g_auto(GStrv) words = split_command(text);
    g_autofree char *program = words ? find_program(words[0]) : NULL;
    if (!program) {
        fail(error, options->request.locale,
             "cannot find the C compiler '%s'; install gcc, clang or tcc, or name one with '--cc'",
             words ? words[0] : text);
        return NULL;
    }
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    g_strv_builder_add(command, program);
    add_words(command, words + 1);
    if (!has_option(words + 1, "-std=")) {
        g_strv_builder_add(command, "-std=c11"); // before version 5, gcc assumes C90
    }
    if (has_flag(options, OPTION_DEBUG) || !is_worth_optimising(options, code)) {
        g_strv_builder_add(command, "-O0");
    } else if (!has_option(words + 1, "-O")) {
        g_strv_builder_add(command, "-O2");
    }
    if (options->request.has_line_marks) {
        g_strv_builder_add(command, "-g");
    }
    return g_strv_builder_end(command);
}

// One program on its way through the C compiler, in a temporary folder.
typedef struct {
    const Options *options;
    GStrv command;
    const SignalHold *hold;
    const char *folder;
    const char *source;
    const char *executable;
    OpenFile log; // for the compiler's messages that are not shown
    bool needs_math;
    bool is_gcc;
} Build;

// `cc` is usually a link to the real thing, and Apple's `gcc` is clang.
static bool is_gcc(const Build *build) {
    g_autofree char *path = resolve_path(build->command[0]);
    g_autofree char *name = g_path_get_basename(path);
    const bool is_surely_gnu = strstr(name, "gnu-gcc") != NULL; // no need to run it and ask
    if (is_surely_gnu || !strstr(name, "gcc")) {
        return is_surely_gnu;
    }
    char option[] = "--version";
    run_tool((char *[]){build->command[0], option, NULL}, build->folder, build->log, build->hold);
    g_auto(TextSink) answer = text_sink_open();
    copy_file(build->log, &answer.sink);
    return strstr(answer.text->str, "Free Software Foundation") != NULL;
}

// The gold linker builds a small program a seventh faster. A chosen compiler may not support it.
static bool is_gold_worth_trying(const Options *options) {
    g_autofree char *gold = find_program("ld.gold");
    return gold && may_fall_back_on_machine(options);
}

static Ending run_compiler(const Build *build, bool tries_gold) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, build->command[0]);
    if (build->is_gcc) {
        g_strv_builder_add(builder, "-pipe"); // the assembler starts while the compiler works
        // Checks make a routine look larger, so gcc would inline it less, even into itself.
        g_strv_builder_add(builder, "--param=max-inline-insns-auto=150");
        g_strv_builder_add(builder, "--param=max-inline-insns-recursive=900");
        // A check keeps a loop from being vectorised, and unrolling wins some of that back.
        g_strv_builder_add(builder, "-funroll-loops");
        g_strv_builder_add(builder, "--param=max-unroll-times=4");
    }
    add_words(builder, build->command + 1);
    if (tries_gold) {
        g_strv_builder_add(builder, "-fuse-ld=gold");
    }
    g_strv_builder_add(builder, build->source);
    g_strv_builder_add(builder, "-o");
    g_strv_builder_add(builder, build->executable);
    if (build->needs_math) {
        g_strv_builder_add(builder, "-lm");
    }
    g_auto(GStrv) words = g_strv_builder_end(builder);
    const OpenFile output = may_fall_back_on_machine(build->options) ? build->log : STANDARD_ERROR;
    return run_tool(words, build->folder, output, build->hold);
}

static bool has_succeeded(const Build *build, Ending ending, GError **error) {
    const Locale locale = build->options->request.locale;
    const char *compiler = build->command[0];
    switch (ending.kind) {
    case ENDING_NOT_STARTED:
        return fail(error, locale, "cannot start the C compiler '%s': %s", compiler,
                    system_reason(locale, ending.number));
    case ENDING_INTERRUPTED:
        // Shown here, since the signal ends the process before the error can reach the caller.
        fail(error, locale, "interrupted");
        give_up(build->options, *error);
        return false;
    case ENDING_KILLED:
        return fail(error, locale, "the C compiler '%s' was killed by signal %d", compiler,
                    ending.number);
    default:
        return ending.number == 0 ||
               fail(error, locale, "the C compiler '%s' failed with status %d", compiler,
                    ending.number);
    }
}

static OpenFile make_executable(Build *build, GError **error) {
    build->is_gcc = is_gcc(build);
    const bool tries_gold = is_gold_worth_trying(build->options);
    Ending ending = run_compiler(build, tries_gold);
    if (tries_gold && ending.kind == ENDING_EXIT && ending.number != 0) {
        ending = run_compiler(build, false);
    }
    if (!has_succeeded(build, ending, error)) {
        return NO_FILE;
    }
    const OpenFile executable = open_and_delete(build->executable);
    if (executable == NO_FILE) {
        fail(error, build->options->request.locale, "the C compiler '%s' made no executable",
             build->command[0]);
    }
    return executable;
}

static void fail_to_use_folder(Locale locale, GError **error) {
    const char *reason = system_reason(locale, errno);
    fail(error, locale, "cannot write a temporary file in '%s': %s", g_get_tmp_dir(), reason);
}

// Its files are closed on return, or Windows would not let their folder go.
static OpenFile compile_in(const char *folder, const SignalHold *hold, const Options *options,
                           GStrv command, const GString *code, GError **error) {
    g_autofree char *source = g_build_filename(folder, "program.c", NULL);
    // A compiler for Windows would add ".exe" to a name with no extension.
    g_autofree char *path = g_build_filename(folder, "program.out", NULL);
    g_autofree char *log_path = g_build_filename(folder, "log-XXXXXX", NULL);
    g_auto(OpenFile) source_file = open_file(source, OPEN_TO_APPEND);
    g_auto(OpenFile) log = create_file(log_path, OWNER_WRITES);
    // A needless -lm would make a small program's build a twentieth slower.
    const bool needs_math = strstr(code->str, "<math.h>") != NULL;
    Build build = {options, command, hold, folder, source, path, log, needs_math, false};

    if (source_file != NO_FILE && log != NO_FILE && write_all(source_file, code->str, code->len)) {
        return make_executable(&build, error);
    }
    fail_to_use_folder(options->request.locale, error);
    return NO_FILE;
}

OpenFile compile_c(const Options *options, GStrv command, const GString *code, GError **error) {
    g_autoptr(SignalHold) hold = signals_hold();
    g_autofree char *folder = g_build_filename(g_get_tmp_dir(), "sarapatel-XXXXXX", NULL);
    if (!g_mkdtemp(folder)) {
        fail_to_use_folder(options->request.locale, error);
        return NO_FILE;
    }
    const OpenFile executable = compile_in(folder, hold, options, command, code, error);
    remove_tree(folder);
    return executable;
}
