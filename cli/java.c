#include "cli/java.h"

#include "cli/files.h"
#include "support/failure.h"

#include <glib/gstdio.h>

#define DEFAULT_SECONDS "60"
#define SYSTEM_SABLECC "/usr/share/java/sablecc.jar"

static char *find_java(void) {
    const char *home = g_getenv("JAVA_HOME");
    g_autofree char *at_home = g_build_filename(home ? home : "", "bin", "java", NULL);
    char *found = find_program("java");
    return found || !home ? found : find_program(at_home);
}

static const char *chosen_sablecc(const Options *options) {
    const char *chosen = option_or_variable(options, OPTION_SABLECC, "SABLECC_JAR");
    return chosen ? chosen : SYSTEM_SABLECC;
}

bool java_find(Java *java, const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    const char *seconds = option_value(options, OPTION_TIME_LIMIT);
    *java = (Java){
        .locale = locale,
        .executable = find_java(),
        .sablecc = g_strdup(chosen_sablecc(options)),
        .seconds = seconds ? seconds : DEFAULT_SECONDS,
    };
    if (!g_ascii_string_to_unsigned(java->seconds, 10, 1, G_MAXINT, NULL, NULL)) {
        return fail(error, locale, "'--time-limit' takes a whole number of seconds, from 1 up");
    }
    if (!java->executable) {
        return fail(error, locale,
                    "cannot find Java; install a JDK, version 11 or later (on Debian or Ubuntu: "
                    "sudo apt install default-jdk-headless sablecc)");
    }
    return g_file_test(java->sablecc, G_FILE_TEST_IS_REGULAR) ||
           fail(error, locale,
                "cannot find SableCC at '%s'; install it (on Debian or Ubuntu: sudo apt install "
                "sablecc), or name its jar with '--sablecc'",
                java->sablecc);
}

static bool save(const char *path, const char *bytes, size_t length) {
    g_auto(OpenFile) file = open_file(path, OPEN_TO_APPEND);
    return file != NO_FILE && write_all(file, bytes, length);
}

static bool fail_to_write(const Java *java, GError **error) {
    const char *reason = system_reason(java->locale, errno);
    return fail(error, java->locale, "cannot write a temporary file in '%s': %s", g_get_tmp_dir(),
                reason);
}

static char *shared_path(const Java *java, const char *name) {
    return g_build_filename(java->folder, name, NULL);
}

static char *own_path(const Java *java, guint number, const char *name) {
    g_autofree char *own = g_strdup_printf("%u", number);
    return g_build_filename(java->folder, own, name, NULL);
}

bool java_prepare(Java *java, const Exam *exam, GError **error) {
    g_setenv("LC_ALL", "C.UTF-8", TRUE); // or Java might not open a path that has accents
    java->hold = signals_hold();
    g_autofree char *folder = g_build_filename(g_get_tmp_dir(), "sarapatel-XXXXXX", NULL);
    if (!g_mkdtemp(folder)) {
        return fail_to_write(java, error);
    }
    java->folder = g_steal_pointer(&folder);
    g_autofree char *probe = shared_path(java, "Probe.java");
    g_autofree char *programs = shared_path(java, "programs");
    g_autoptr(GString) texts = exam_programs(exam);
    return (save(probe, probe_source(), strlen(probe_source())) &&
            save(programs, texts->str, texts->len)) ||
           fail_to_write(java, error);
}

void java_close(Java *java) {
    if (java->folder) {
        remove_tree(java->folder);
    }
    g_clear_pointer(&java->hold, signals_release);
    g_free(java->folder);
    g_free(java->sablecc);
    g_free(java->executable);
}

Tool start_probe(const Java *java, guint number, const Source *grammar, GError **error) {
    g_autofree char *folder = own_path(java, number, NULL);
    g_autofree char *copy = own_path(java, number, "grammar.sable");
    g_autofree char *answers = own_path(java, number, "answers");
    g_autofree char *log_path = own_path(java, number, "log");
    g_autofree char *probe = shared_path(java, "Probe.java");
    g_autofree char *programs = shared_path(java, "programs");
    g_autofree char *crash_file = g_strconcat("-XX:ErrorFile=", log_path, ".crash", NULL);
    const bool is_saved =
        g_mkdir(folder, OWNER_RUNS) == 0 && save(copy, grammar->text, grammar->length);
    g_auto(OpenFile) log = is_saved ? open_file(log_path, OPEN_TO_APPEND) : NO_FILE;
    if (log == NO_FILE) {
        fail_to_write(java, error);
        return NO_TOOL;
    }
    const char *words[] = {
        java->executable,
        "-XX:TieredStopAtLevel=1", // the run is too short to repay the optimising compiler
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData", // which would go outside our folder
        crash_file,
        "-Xmx1g",
        "-Xss16m",
        "-Dfile.encoding=UTF-8",
        probe,
        java->sablecc,
        copy,
        programs,
        answers,
        java->seconds,
        NULL,
    };
    const Tool tool = start_tool((GStrv)words, folder, log, java->hold);
    if (tool == NO_TOOL) {
        fail(error, java->locale, "cannot start '%s': %s", java->executable,
             system_reason(java->locale, errno));
    }
    return tool;
}

char *collect_answers(const Java *java, guint number, GError **error) {
    g_autofree char *folder = own_path(java, number, NULL);
    g_autofree char *path = own_path(java, number, "answers");
    char *answers = NULL;
    if (!g_file_get_contents(path, &answers, NULL, NULL)) {
        fail(error, java->locale,
             "'%s' cannot run '%s'; it takes a whole JDK, version 11 or later, and SableCC 3 (on "
             "Debian or Ubuntu: sudo apt install default-jdk-headless sablecc)",
             java->executable, java->sablecc);
    }
    remove_tree(folder);
    return answers;
}
