#include "cli/suite.h"

#include "cli/files.h"
#include "support/failure.h"
#include "tools/grader/suite.h"

// True unless the folder has a file of that name with other contents.
static bool may_write(const char *folder, const SuiteFile *file, Locale locale, GError **error) {
    g_autofree char *path = g_build_filename(folder, file->name, NULL);
    FileInfo info;
    if (!get_path_info(path, &info)) {
        return true;
    }
    g_autoptr(GString) text = info.is_regular ? read_path(path, locale, NULL) : NULL;
    return (text && g_str_equal(text->str, file->text)) ||
           fail(error, locale, "'%s' differs from the suite's, and will not be overwritten", path);
}

bool write_suite(const Options *options, GError **error) {
    const Locale locale = options->request.locale;
    const char *folder = option_value(options, OPTION_SUITE);
    if (file_count(options) > 0 || option_value(options, OPTION_OUTPUT)) {
        return fail(error, locale, "'--suite' takes its folder, and no file");
    }
    g_autoptr(GArray) files = make_suite(locale);
    for (guint i = 0; i < files->len; i++) {
        if (!may_write(folder, &g_array_index(files, SuiteFile, i), locale, error)) {
            return false;
        }
    }
    bool is_written = g_mkdir_with_parents(folder, EVERYONE_RUNS) == 0;
    for (guint i = 0; i < files->len && is_written; i++) {
        const SuiteFile *file = &g_array_index(files, SuiteFile, i);
        g_autofree char *path = g_build_filename(folder, file->name, NULL);
        is_written = g_file_set_contents(path, file->text, -1, NULL);
    }
    return is_written ||
           fail(error, locale, "cannot write '%s': %s", folder, system_reason(locale, errno));
}
