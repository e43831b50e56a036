#include "support/failure.h"

#include <errno.h>

bool fail(GError **error, Locale locale, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const GQuark domain = g_quark_from_static_string("sarapatel-failure");
    g_propagate_error(error, g_error_new_valist(domain, 0, translate(locale, format), arguments));
    va_end(arguments);
    return false;
}

const char *system_reason(Locale locale, int number) {
    static const struct {
        int number;
        const char *text;
    } reasons[] = {
        {EACCES, N_("permission denied")},
        {EBADF, N_("it is closed")},
        {EBUSY, N_("another program is using it")},
#ifdef EDQUOT
        {EDQUOT, N_("the disk quota is used up")},
#endif
        {EFBIG, N_("the file is larger than the system allows")},
        {EIO, N_("the device has failed")},
        {EISDIR, N_("it is a folder")},
        {ELOOP, N_("its symbolic links form a loop")},
        {ENAMETOOLONG, N_("the name is too long")},
        {ENOENT, N_("no such file or folder")},
        {ENOEXEC, N_("it is not an executable for this machine")},
        {ENOMEM, N_("out of memory")},
        {ENOSPC, N_("no space left on the disk")},
        {ENOTDIR, N_("part of the path is not a folder")},
        {EPERM, N_("permission denied")},
        {EROFS, N_("the disk is read-only")},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(reasons); i++) {
        if (reasons[i].number == number) {
            return translate(locale, reasons[i].text);
        }
    }
    return g_strerror(number);
}
