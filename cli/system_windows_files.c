// Windows: the command line, files and the console.
#include "cli/system_windows.h"

#include <fcntl.h>
#include <glib/gstdio.h>

wchar_t *widen(const char *text) {
    const int size = MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0);
    wchar_t *wide = g_new(wchar_t, size);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, size);
    return wide;
}

char *narrow(const wchar_t *text) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, NULL, 0, NULL, NULL);
    char *bytes = g_new(char, size);
    WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

bool succeeds(BOOL result) {
    static const struct {
        DWORD error;
        int number;
    } reasons[] = {
        {ERROR_ACCESS_DENIED, EACCES},
        {ERROR_BAD_EXE_FORMAT, ENOEXEC},
        {ERROR_BAD_NETPATH, ENOENT},
        {ERROR_BROKEN_PIPE, EPIPE},
        {ERROR_DISK_FULL, ENOSPC},
        {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
        {ERROR_FILE_NOT_FOUND, ENOENT},
        {ERROR_INVALID_HANDLE, EBADF},
        {ERROR_INVALID_NAME, ENOENT},
        {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
        {ERROR_NO_DATA, EPIPE},
        {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_PIPE_NOT_CONNECTED, EPIPE},
        {ERROR_SHARING_VIOLATION, EBUSY},
        {ERROR_WRITE_PROTECT, EROFS},
    };
    if (result) {
        return true;
    }
    errno = EIO;
    for (size_t i = 0; i < G_N_ELEMENTS(reasons); i++) {
        if (reasons[i].error == GetLastError()) {
            errno = reasons[i].number;
        }
    }
    return false;
}

// The command line

static bool matches(const char *pattern, const char *name) {
    g_autofree char *lower_pattern = g_utf8_strdown(pattern, -1);
    g_autofree char *lower_name = g_utf8_strdown(name, -1);
    return g_pattern_match_simple(lower_pattern, lower_name);
}

// False if `pattern` matches no file. Windows also finds a file by its short name, "NOTAS~1.ALB"
// for "notas.album", so each name is matched again.
static bool add_matches(GStrvBuilder *words, const char *pattern) {
    size_t folder_length = strlen(pattern);
    while (folder_length > 0 && !strchr("/\\:", pattern[folder_length - 1])) {
        folder_length--;
    }
    g_autofree wchar_t *wide = widen(pattern);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide, &found);
    bool has_matched = false;
    for (bool has_more = search != INVALID_HANDLE_VALUE; has_more;
         has_more = FindNextFileW(search, &found)) {
        g_autofree char *name = narrow(found.cFileName);
        if (!(found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) &&
            matches(pattern + folder_length, name)) {
            g_autofree char *path = g_strdup_printf("%.*s%s", (int)folder_length, pattern, name);
            g_strv_builder_add(words, path);
            has_matched = true;
        }
    }
    FindClose(search);
    return has_matched;
}

// `argv` lacks the characters outside the system's code page, and no shell expands "*.sable".
char *const *system_start(char *const *argv G_GNUC_UNUSED) {
    g_auto(GStrv) given = g_win32_get_command_line();
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    bool is_for_the_program = false;
    for (char **word = given; *word; word++) {
        is_for_the_program |= g_str_equal(*word, "--");
        if (is_for_the_program || !strpbrk(*word, "*?") || !add_matches(words, *word)) {
            g_strv_builder_add(words, *word);
        }
    }
    return g_strv_builder_end(words);
}

// Files

// As on POSIX, others may write or remove a file that we hold open.
static const DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

// A folder is opened too, but only to get its FileInfo.
static OpenFile open_with(const char *path, DWORD access, DWORD creation) {
    g_autofree wchar_t *wide = widen(path);
    HANDLE handle = CreateFileW(wide, access, share_all, NULL, creation,
                                access ? 0 : FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (succeeds(handle != INVALID_HANDLE_VALUE)) {
        return _open_osfhandle((intptr_t)handle, O_NOINHERIT);
    }
    const int problem = errno;
    errno = g_file_test(path, G_FILE_TEST_IS_DIR) ? EISDIR : problem;
    return NO_FILE;
}

OpenFile open_file(const char *path, OpenMode mode) {
    if (mode != OPEN_TO_APPEND) {
        return open_with(path, mode == OPEN_TO_READ ? GENERIC_READ : GENERIC_WRITE, OPEN_EXISTING);
    }
    const OpenFile file = open_with(path, GENERIC_WRITE, OPEN_ALWAYS);
    if (file != NO_FILE) {
        SetFilePointer(handle_of(file), 0, NULL, FILE_END);
    }
    return file;
}

OpenFile create_file(char *pattern, unsigned permissions G_GNUC_UNUSED) {
    const OpenFile unshared = g_mkstemp(pattern);
    return unshared != NO_FILE && close_file(unshared)
               ? open_with(pattern, GENERIC_READ | GENERIC_WRITE, OPEN_EXISTING)
               : NO_FILE;
}

// A removed file keeps its name for as long as it is open, so it is moved away first.
OpenFile open_and_delete(const char *path) {
    g_autofree char *elsewhere = g_build_filename(g_get_tmp_dir(), "sarapatel-XXXXXX", NULL);
    const OpenFile placeholder = g_mkstemp(elsewhere);
    if (placeholder == NO_FILE || !close_file(placeholder)) {
        return NO_FILE;
    }
    const OpenFile file =
        g_rename(path, elsewhere) == 0 ? open_file(elsewhere, OPEN_TO_READ) : NO_FILE;
    g_unlink(elsewhere);
    return file;
}

bool close_file(OpenFile file) {
    return _close(file) == 0;
}

static bool read_console(HANDLE console, char *bytes, size_t room, size_t *count) {
    const wchar_t ctrl_z = 26;
    wchar_t wide[1024];
    DWORD units = 0;
    while (ReadConsoleW(console, wide, (DWORD)MIN(G_N_ELEMENTS(wide), room / 3), &units, NULL) &&
           units == 0) {
        Sleep(100); // it was Ctrl-C, whose handler is about to run
        if (interruption() != INTERRUPTION_NONE) {
            errno = EINTR;
            return false;
        }
    }
    if (units > 0 && wide[0] != ctrl_z) {
        *count =
            (size_t)WideCharToMultiByte(CP_UTF8, 0, wide, (int)units, bytes, (int)room, NULL, NULL);
    }
    return true;
}

bool read_some(OpenFile file, char *bytes, size_t room, size_t *count) {
    *count = 0;
    if (is_terminal(file)) {
        return read_console(handle_of(file), bytes, room, count);
    }
    DWORD done = 0;
    const bool is_read = succeeds(ReadFile(handle_of(file), bytes, (DWORD)room, &done, NULL));
    *count = done;
    return is_read || errno == EPIPE; // which is how a pipe ends
}

// A write may end in the middle of a UTF-8 character, whose bytes then wait for the next write.
static bool write_console(HANDLE console, const char *bytes, size_t length) {
    static char unfinished[4];
    g_autoptr(GString) text = g_string_append_len(g_string_new(unfinished), bytes, (gssize)length);
    const char *end = text->str + text->len;
    const char *last = g_utf8_find_prev_char(text->str, end);
    const bool is_cut = last && g_utf8_get_char_validated(last, end - last) == (gunichar)-2;
    g_strlcpy(unfinished, is_cut ? last : "", sizeof unfinished);
    const int count = (int)((is_cut ? last : end) - text->str);

    g_autofree wchar_t *wide = g_new(wchar_t, count);
    const DWORD units = (DWORD)MultiByteToWideChar(CP_UTF8, 0, text->str, count, wide, count);
    return units == 0 || succeeds(WriteConsoleW(console, wide, units, &(DWORD){0}, NULL));
}

bool write_all(OpenFile file, const char *bytes, size_t length) {
    if (is_terminal(file)) {
        return write_console(handle_of(file), bytes, length);
    }
    for (DWORD done = 0; length > 0; bytes += done, length -= done) {
        if (!succeeds(
                WriteFile(handle_of(file), bytes, (DWORD)MIN(length, G_MAXINT), &done, NULL))) {
            return false;
        }
    }
    return true;
}

bool rewind_file(OpenFile file) {
    return succeeds(SetFilePointer(handle_of(file), 0, NULL, FILE_BEGIN) == 0);
}

bool end_file_here(OpenFile file) {
    return succeeds(SetEndOfFile(handle_of(file)));
}

bool get_path_info(const char *path, FileInfo *info) {
    if (g_ascii_strcasecmp(path, "CON") == 0) { // the console opens only to be read or written
        *info = (FileInfo){0};
        return true;
    }
    g_auto(OpenFile) file = open_with(path, 0, OPEN_EXISTING);
    return file != NO_FILE && get_file_info(file, info);
}

static uint64_t join(DWORD high, DWORD low) {
    return (uint64_t)high << 32 | low;
}

bool get_file_info(OpenFile file, FileInfo *info) {
    BY_HANDLE_FILE_INFORMATION about = {0};
    const bool is_on_disk = GetFileType(handle_of(file)) == FILE_TYPE_DISK;
    if (is_on_disk && !succeeds(GetFileInformationByHandle(handle_of(file), &about))) {
        return false;
    }
    const FILETIME written = about.ftLastWriteTime; // in tenths of a microsecond, since 1601
    const int64_t in_1970 = INT64_C(116444736000000000);
    *info = (FileInfo){
        .is_regular = is_on_disk && !(about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY),
        .is_ours = true, // each user's cache is in a folder that no one else can write
        .permissions = EVERYONE_RUNS,
        .size = (int64_t)join(about.nFileSizeHigh, about.nFileSizeLow),
        .changed =
            MAX((int64_t)join(written.dwHighDateTime, written.dwLowDateTime) - in_1970, 0) * 100,
        .device = about.dwVolumeSerialNumber,
        .serial = join(about.nFileIndexHigh, about.nFileIndexLow),
    };
    return true;
}

bool is_terminal(OpenFile file) {
    return GetConsoleMode(handle_of(file), &(DWORD){0});
}

bool takes_escapes(OpenFile file) {
    DWORD mode = 0;
    return GetConsoleMode(handle_of(file), &mode) &&
           SetConsoleMode(handle_of(file), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

// Windows replaces no file that is open, and an open that shares nothing finds that out.
bool may_replace(const char *path) {
    g_autofree wchar_t *wide = widen(path);
    HANDLE handle = CreateFileW(wide, GENERIC_WRITE | DELETE, 0, NULL, OPEN_EXISTING, 0, NULL);
    return succeeds(handle != INVALID_HANDLE_VALUE) && CloseHandle(handle);
}

void touch_file(OpenFile file) {
    HANDLE writable = ReOpenFile(handle_of(file), FILE_WRITE_ATTRIBUTES, share_all, 0);
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    SetFileTime(writable, NULL, NULL, &now);
    CloseHandle(writable);
}

// This also undoes the other spellings of a name: "OLA~1.SRP", "ola.srptl.", "ola.srptl::$DATA".
char *resolve_path(const char *path) {
    g_auto(OpenFile) file = open_with(path, 0, OPEN_EXISTING);
    const DWORD size = file == NO_FILE ? 0 : GetFinalPathNameByHandleW(handle_of(file), NULL, 0, 0);
    g_autofree wchar_t *wide = g_new0(wchar_t, size + 1);
    const bool is_resolved = size && GetFinalPathNameByHandleW(handle_of(file), wide, size + 1, 0);
    return is_resolved ? narrow(wide) : g_strdup(path);
}
