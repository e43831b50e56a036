#include "cli/cache.h"

#include <glib/gstdio.h>

// An entry is an executable followed by its checksum, which the system's loader ignores.
enum {
    DIGEST_LENGTH = 64 // of a checksum and of an entry's name: SHA-256, in hexadecimal
};

static void digest(GChecksum *checksum, const char *text) {
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

// A word may name the compiler, a wrapper's compiler or a library: a new version changes the key.
static void digest_word(GChecksum *checksum, const char *word) {
    digest(checksum, word);
    g_autofree char *program = word[0] == '-' ? NULL : find_program(word);
    FileInfo file;
    if (get_path_info(program ? program : word, &file) && file.is_regular) {
        const int64_t version[] = {(int64_t)file.serial, file.size, file.changed};
        g_checksum_update(checksum, (const guchar *)version, sizeof version);
    }
}

// The XDG specification says to ignore a relative path. NULL if there is no absolute one.
static char *cache_folder(void) {
    g_autofree char *usual = g_build_filename(g_get_home_dir(), ".cache", NULL);
    const char *base = g_path_is_absolute(g_get_user_cache_dir()) ? g_get_user_cache_dir() : usual;
    return g_path_is_absolute(base) ? g_build_filename(base, "sarapatel", NULL) : NULL;
}

// The C code already reflects the source, our version and the options, so the key leaves them out.
char *cache_entry(GStrv command, const GString *code) {
    static const char *const variables[] = {"CPATH",         "C_INCLUDE_PATH",  "LIBRARY_PATH",
                                            "COMPILER_PATH", "GCC_EXEC_PREFIX", "LD_RUN_PATH"};
    g_autoptr(GChecksum) key = g_checksum_new(G_CHECKSUM_SHA256);
    digest(key, code->str);
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++) {
        const char *value = g_getenv(variables[i]);
        digest(key, value ? value : "");
    }
    for (char **word = command; *word; word++) {
        digest_word(key, *word);
    }
    g_autofree char *folder = cache_folder();
    return folder ? g_build_filename(folder, g_checksum_get_string(key), NULL) : NULL;
}

// The checksum covers the key too, so an entry under the wrong name counts as damaged.
static char *checksum_of(const char *entry, const char *executable, size_t length) {
    g_autofree char *key = g_path_get_basename(entry);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    digest(checksum, key);
    g_checksum_update(checksum, (const guchar *)executable, (gssize)length);
    return g_strdup(g_checksum_get_string(checksum));
}

static bool is_intact(const char *entry, OpenFile file) {
    FileInfo info;
    g_autoptr(GMappedFile) contents = g_mapped_file_new_from_fd(file, FALSE, NULL);
    if (!contents || !get_file_info(file, &info) || !info.is_ours ||
        g_mapped_file_get_length(contents) < DIGEST_LENGTH) {
        return false;
    }
    const char *bytes = g_mapped_file_get_contents(contents);
    const size_t length = g_mapped_file_get_length(contents) - DIGEST_LENGTH;
    g_autofree char *checksum = checksum_of(entry, bytes, length);
    return memcmp(bytes + length, checksum, DIGEST_LENGTH) == 0;
}

OpenFile cache_open(const char *entry) {
    const OpenFile file = entry ? open_file(entry, OPEN_TO_READ) : NO_FILE;
    if (file == NO_FILE) {
        return NO_FILE;
    }
    if (!is_intact(entry, file)) {
        close_file(file);
        return NO_FILE;
    }
    touch_file(file); // marks it as just used
    return file;
}

typedef struct {
    char *path;
    int64_t last_use;
    int64_t size;
} Entry;

static gint newest_first(gconstpointer first, gconstpointer second) {
    const Entry *a = first;
    const Entry *b = second;
    return (a->last_use < b->last_use) - (a->last_use > b->last_use);
}

static bool is_our_name(const char *name) {
    return strlen(name) == DIGEST_LENGTH && strspn(name, "0123456789abcdef") == DIGEST_LENGTH;
}

static void prune(const char *folder) {
    g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        FileInfo file;
        if (is_our_name(name) && get_path_info(path, &file) && file.is_regular) {
            const Entry entry = {g_steal_pointer(&path), file.changed, file.size};
            g_array_append_val(entries, entry);
        }
    }
    g_array_sort(entries, newest_first);
    int64_t room = (int64_t)MAX_CACHE_MEBIBYTES * 1024 * 1024;
    for (guint i = 0; i < entries->len; i++) {
        const Entry *entry = &g_array_index(entries, Entry, i);
        room -= entry->size;
        if (i >= MAX_CACHE_ENTRIES || room < 0) {
            g_unlink(entry->path);
        }
        g_free(entry->path);
    }
}

void cache_store(const char *entry, OpenFile executable) {
    g_autofree char *folder = entry ? g_path_get_dirname(entry) : NULL;
    g_autoptr(GMappedFile) contents = g_mapped_file_new_from_fd(executable, FALSE, NULL);
    if (!folder || !contents || g_mkdir_with_parents(folder, OWNER_RUNS) != 0) {
        return;
    }
    g_autoptr(GString) stored = g_string_new_len(g_mapped_file_get_contents(contents),
                                                 (gssize)g_mapped_file_get_length(contents));
    g_autofree char *checksum = checksum_of(entry, stored->str, stored->len);
    g_string_append(stored, checksum);

    // It is written aside and renamed, so that a run at the same time sees all of it or none.
    g_autoptr(SignalHold) hold G_GNUC_UNUSED = signals_hold();
    g_file_set_contents_full(entry, stored->str, (gssize)stored->len,
                             G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_ONLY_EXISTING,
                             OWNER_RUNS, NULL);
    prune(folder);
}
