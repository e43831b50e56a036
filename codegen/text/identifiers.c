#include "codegen/text/identifiers.h"

#include <string.h>

// C's keywords, and the library's names that a routine's C may use.
static const char *const reserved_words[] = {
    "alignas",  "alignof",  "argc",          "argv",
    "asm",      "auto",     "bool",          "break",
    "case",     "char",     "const",         "constexpr",
    "continue", "default",  "defined",       "do",
    "double",   "else",     "enum",          "extern",
    "false",    "float",    "for",           "free",
    "goto",     "if",       "inline",        "int",
    "int32_t",  "int64_t",  "long",          "main",
    "memcpy",   "memmove",  "memset",        "nullptr",
    "register", "restrict", "return",        "short",
    "signed",   "sizeof",   "static",        "static_assert",
    "struct",   "switch",   "thread_local",  "true",
    "typedef",  "typeof",   "typeof_unqual", "union",
    "unsigned", "void",     "volatile",      "while",
};

typedef struct {
    uint32_t claims; // how many are in scope; only the first keeps the plain name
    bool is_listed;  // it has an #undef line
} NameUse;

struct Identifiers {
    Names *names;    // the reserved words come first
    GArray *entries; // NameUse, by the name's id
    GArray *claimed; // ids, the latest last
    GString *undefinitions;
};

static const Name *intern(Identifiers *identifiers, const char *text) {
    const Name *name = names_intern(identifiers->names, text, strlen(text));
    if (name->id == identifiers->entries->len) {
        g_array_append_vals(identifiers->entries, &(NameUse){0}, 1);
    }
    return name;
}

Identifiers *identifiers_new(void) {
    Identifiers *identifiers = g_new0(Identifiers, 1);
    identifiers->names = names_new();
    identifiers->entries = g_array_new(FALSE, FALSE, sizeof(NameUse));
    identifiers->claimed = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    identifiers->undefinitions = g_string_new(NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(reserved_words); i++) {
        intern(identifiers, reserved_words[i]);
    }
    return identifiers;
}

void identifiers_free(Identifiers *identifiers) {
    g_string_free(identifiers->undefinitions, TRUE);
    g_array_unref(identifiers->claimed);
    g_array_unref(identifiers->entries);
    names_free(identifiers->names);
    g_free(identifiers);
}

static bool has_reserved_prefix(const char *name) {
    return name[0] == '_' || strncmp(name, "rt_", 3) == 0 || strncmp(name, "RT_", 3) == 0;
}

static const Name *spell(Identifiers *identifiers, const char *wanted, bool is_file_scope) {
    const Name *name = is_file_scope ? NULL : intern(identifiers, wanted);
    if (name && name->id >= G_N_ELEMENTS(reserved_words)) {
        return name;
    }
    g_autofree char *marked = g_strconcat(wanted, "_", NULL);
    return intern(identifiers, marked);
}

const char *identifiers_claim(Identifiers *identifiers, const char *wanted, bool is_file_scope) {
    if (has_reserved_prefix(wanted)) {
        g_autofree char *other = g_strconcat("my_", wanted, NULL);
        return identifiers_claim(identifiers, other, is_file_scope);
    }
    const Name *name = spell(identifiers, wanted, is_file_scope);
    NameUse *entry = &g_array_index(identifiers->entries, NameUse, name->id);
    g_array_append_val(identifiers->claimed, name->id);
    if (entry->claims++ > 0) {
        g_autofree char *other = g_strdup_printf("%s_%u", wanted, entry->claims);
        return identifiers_claim(identifiers, other, is_file_scope);
    }
    if (!is_file_scope && !entry->is_listed) {
        entry->is_listed = true;
        g_string_append(g_string_append(identifiers->undefinitions, "#undef "), name->text);
        g_string_append_c(identifiers->undefinitions, '\n');
    }
    return name->text;
}

uint32_t identifiers_mark(const Identifiers *identifiers) {
    return identifiers->claimed->len;
}

void identifiers_release(Identifiers *identifiers, uint32_t mark) {
    for (uint32_t i = mark; i < identifiers->claimed->len; i++) {
        const uint32_t id = g_array_index(identifiers->claimed, uint32_t, i);
        g_array_index(identifiers->entries, NameUse, id).claims--;
    }
    g_array_set_size(identifiers->claimed, mark);
}

void append_undefinitions(const Identifiers *identifiers, GString *out) {
    if (identifiers->undefinitions->len > 0) {
        g_string_append(out,
                        "// The program's variables, should a header have a macro of that name.\n");
        g_string_append_c(g_string_append(out, identifiers->undefinitions->str), '\n');
    }
}
