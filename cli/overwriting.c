// The new text is written into the same file, which so keeps its hard links, owner, group and
// permissions. Renaming another file over it would lose them. Until the new text is on the disk,
// a backup in the same folder holds the old one.
#include "cli/overwriting.h"

#include "cli/destination.h"
#include "support/failure.h"

#include <glib/gstdio.h>

// The file is cut only after the write, so that the old text still has room if that fails.
static bool set_contents(OpenFile file, const GString *bytes) {
    return rewind_file(file) && write_all(file, bytes->str, bytes->len) && end_file_here(file) &&
           (g_fsync(file) == 0 || errno == EINVAL); // some file systems have no fsync
}

// Fills in the XXXXXX that ends `path`.
static bool make_backup(char *path, const GString *bytes) {
    const OpenFile file = create_file(path, OWNER_WRITES);
    if (file == NO_FILE) {
        return false;
    }
    const bool is_made = set_contents(file, bytes);
    const int problem = errno;
    close_file(file);
    if (!is_made) {
        g_unlink(path);
    }
    errno = problem;
    return is_made;
}

Status overwrite_source(const Options *options, const char *path, const GString *old,
                        const GString *new) {
    const Locale locale = options->request.locale;
    g_autoptr(GError) error = NULL;
    FileInfo info;
    if (!get_path_info(path, &info) || !info.is_regular) {
        fail(&error, locale, "'%s' is not a file that can be replaced", path);
        return give_up(options, error);
    }
    g_autoptr(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_autofree char *resolved = resolve_path(path);
    g_autofree char *folder = g_path_get_dirname(resolved);
    g_autofree char *backup = g_build_filename(folder, "sarapatel-backup-XXXXXX", NULL);
    g_auto(OpenFile) file = open_file(path, OPEN_TO_OVERWRITE);
    if (file == NO_FILE || !make_backup(backup, old)) {
        return give_up_writing(options, path, errno);
    }
    const Status status =
        set_contents(file, new) ? STATUS_SUCCESS : give_up_writing(options, path, errno);
    if (status != STATUS_SUCCESS && !set_contents(file, old)) {
        fail(&error, locale, "the earlier text of '%s' is in '%s'", path, backup);
        return give_up(options, error);
    }
    g_unlink(backup);
    return status;
}
