#include "cli/files.h"

#include "support/failure.h"
#include "support/pages.h"
#include "support/source_bytes.h"

#include <glib/gstdio.h>

enum {
    BLOCK_SIZE = 64 * 1024
};

static bool read_to_end(OpenFile file, GString *bytes) {
    FileInfo info;
    if (get_file_info(file, &info) && info.size <= MAX_SOURCE_SIZE) {
        reserve_text(hint_huge_pages, bytes, (size_t)info.size + BLOCK_SIZE);
    }
    size_t count = 0;
    do {
        const size_t length = bytes->len;
        char *room = g_string_set_size(bytes, length + BLOCK_SIZE)->str + length;
        if (!read_some(file, room, BLOCK_SIZE, &count)) {
            return false;
        }
        g_string_truncate(bytes, length + count);
    } while (count > 0 && bytes->len <= MAX_SOURCE_SIZE);
    return true;
}

GString *read_path(const char *path, Locale locale, GError **error) {
    g_autoptr(GString) bytes = g_string_new(NULL);
    g_auto(OpenFile) opened = is_standard_stream(path) ? NO_FILE : open_file(path, OPEN_TO_READ);
    const OpenFile file = is_standard_stream(path) ? STANDARD_INPUT : opened;
    if (file == NO_FILE || !read_to_end(file, bytes)) {
        fail(error, locale, "cannot read '%s': %s", name_of_path(path),
             system_reason(locale, errno));
        return NULL;
    }
    return g_steal_pointer(&bytes);
}

static void write_to_stream(Sink *sink, const char *bytes, size_t length) {
    Stream *stream = (Stream *)sink;
    if (!stream->problem && !write_all(stream->file, bytes, length)) {
        stream->problem = errno;
    }
}

Stream stream_to(OpenFile file) {
    return (Stream){{write_to_stream}, file, 0};
}

bool copy_file(OpenFile file, Sink *sink) {
    char block[BLOCK_SIZE];
    size_t count = 0;
    bool is_readable = rewind_file(file);
    while (is_readable && (is_readable = read_some(file, block, sizeof block, &count)) && count) {
        sink->write(sink, block, count);
    }
    return is_readable;
}

void remove_tree(const char *path) {
    if (g_remove(path) == 0) {
        return;
    }
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    g_remove(path);
}
