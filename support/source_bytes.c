#include "support/source_bytes.h"

#include "support/characters.h"
#include "support/encoding.h"
#include "support/failure.h"

#include <string.h>

typedef struct {
    const char *signature; // how such a file begins
    const char *suffix;    // of its name, where the signature is not enough; or NULL
    const char *refusal;
} FileKind;

#define DOCUMENT N_("'%s' is a Word or other office document; save the program as plain text")
#define ARCHIVE N_("'%s' is a compressed archive; extract the program from it first")
#define IMAGE N_("'%s' is an image; type the program into a plain text file")
#define EXECUTABLE N_("'%s' is a compiled program; give its source file instead")

// What gets handed in by mistake.
static const FileKind file_kinds[] = {
    {"%PDF-", NULL, N_("'%s' is a PDF document; copy the program into a plain text file")},
    {"{\\rtf1", NULL, N_("'%s' is a rich text (RTF) document; save the program as plain text")},
    {"\xD0\xCF\x11\xE0", NULL, DOCUMENT},
    {"PK\x03\x04", ".docx", DOCUMENT},
    {"PK\x03\x04", ".odt", DOCUMENT},
    {"PK\x03\x04", NULL, N_("'%s' is a ZIP archive; extract the program from it first")},
    {"Rar!\x1A", NULL, ARCHIVE},
    {"7z\xBC\xAF", NULL, ARCHIVE},
    {"\x1F\x8B", NULL, ARCHIVE},
    {"\3757zXZ", NULL, ARCHIVE},
    {"BZh91AY", NULL, ARCHIVE},
    {"\x89PNG", NULL, IMAGE},
    {"\xFF\xD8\xFF", NULL, IMAGE},
    {"GIF87a", NULL, IMAGE},
    {"GIF89a", NULL, IMAGE},
    {"\177ELF", NULL, EXECUTABLE},
    {"MZ\x90", NULL, EXECUTABLE},
    {"\xCF\xFA\xED\xFE", NULL, EXECUTABLE},
    {"\xCA\xFE\xBA\xBE", NULL, EXECUTABLE},
};

static const FileKind *kind_of(const char *name, const GString *bytes) {
    for (size_t i = 0; i < G_N_ELEMENTS(file_kinds); i++) {
        const FileKind *kind = &file_kinds[i];
        if (strncmp(bytes->str, kind->signature, strlen(kind->signature)) == 0 &&
            (!kind->suffix || g_str_has_suffix(name, kind->suffix))) {
            return kind;
        }
    }
    return NULL;
}

static bool turn_into_text(const char *name, GString *bytes, Locale locale, GError **error) {
    const FileKind *kind = kind_of(name, bytes);
    if (kind) {
        return fail(error, locale, kind->refusal, name);
    }
    if (bytes->len > MAX_SOURCE_SIZE) {
        return fail(error, locale, "'%s' is too large: a source file may have up to %d MiB", name,
                    MAX_SOURCE_MEBIBYTES);
    }
    switch (decode_characters(bytes)) {
    case CONTENT_BINARY:
        return fail(error, locale,
                    "'%s' is a binary or damaged file; save the program as plain text in UTF-8",
                    name);
    case CONTENT_TEXT_WITH_NUL:
        return fail(error, locale, "'%s' is not plain text: it has a NUL byte on line %u", name,
                    count_lines(bytes->str));
    default:
        return true;
    }
}

Source *source_from_bytes(const char *name, GString *bytes, Locale locale, GError **error) {
    const bool was_marked_or_wide = is_marked_or_wide(bytes);
    if (turn_into_text(name, bytes, locale, error)) {
        char *saved_text = strchr(bytes->str, '\r') ? g_strdup(bytes->str) : NULL;
        unify_line_ends(bytes);
        Source *source = source_take(name, bytes);
        source->saved_text = saved_text;
        source->was_marked_or_wide = was_marked_or_wide;
        return source;
    }
    g_string_free(bytes, TRUE);
    return NULL;
}
