#include "codegen/identifiers.h"

#include "codegen/reserved_names.h"

#include <glib.h>
#include <string.h>

typedef enum {
    RESERVED_NOWHERE,
    RESERVED_AT_FILE_SCOPE,
    RESERVED_ANYWHERE,
    RESERVED_PREFIX, // which no suffix can cure
} Reservation;

typedef struct {
    Reservation reservation;
    uint32_t claims; // those in force; the first has the name itself
} Entry;

struct Identifiers {
    Names *names;
    GArray *entries;     // Entry, by the name's id
    GArray *claimed;     // ids, the latest last
    GPtrArray *prefixes; // reserved ones
};

static Reservation reservation_by_form(const Identifiers *identifiers, const Name *name) {
    for (uint32_t i = 0; i < identifiers->prefixes->len; i++) {
        const char *prefix = g_ptr_array_index(identifiers->prefixes, i);
        if (prefix[0] == name->text[0] && g_str_has_prefix(name->text, prefix)) {
            return RESERVED_PREFIX;
        }
    }
    return g_str_has_suffix(name->text, "_t") ? RESERVED_ANYWHERE : RESERVED_NOWHERE;
}

static Entry *entry_of(const Identifiers *identifiers, const Name *name) {
    return &g_array_index(identifiers->entries, Entry, name->id);
}

static const Name *intern(Identifiers *identifiers, const char *text, size_t length) {
    const Name *name = names_intern(identifiers->names, text, length);
    if (name->id == identifiers->entries->len) {
        const Entry entry = {.reservation = reservation_by_form(identifiers, name)};
        g_array_append_val(identifiers->entries, entry);
    }
    return name;
}

static void load_reserved_names(Identifiers *identifiers) {
    static const Reservation sections[] = {RESERVED_PREFIX, RESERVED_ANYWHERE,
                                           RESERVED_AT_FILE_SCOPE};
    int section = -1;
    for (const char *word = embedded_reserved_names_txt; *word; word += strspn(word, " \n")) {
        const bool is_name = *word != '#' && *word != '[';
        const size_t length = strcspn(word, is_name ? " \n" : "\n");
        section += *word == '[';
        if (is_name && section >= 0) {
            const Name *name = intern(identifiers, word, length);
            entry_of(identifiers, name)->reservation = sections[section];
            if (sections[section] == RESERVED_PREFIX) {
                g_ptr_array_add(identifiers->prefixes, (gpointer)name->text);
            }
        }
        word += length;
    }
}

Identifiers *identifiers_new(void) {
    Identifiers *identifiers = g_new0(Identifiers, 1);
    identifiers->names = names_new();
    identifiers->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    identifiers->claimed = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    identifiers->prefixes = g_ptr_array_new();
    load_reserved_names(identifiers);
    return identifiers;
}

void identifiers_free(Identifiers *identifiers) {
    g_ptr_array_unref(identifiers->prefixes);
    g_array_unref(identifiers->claimed);
    g_array_unref(identifiers->entries);
    names_free(identifiers->names);
    g_free(identifiers);
}

const char *identifiers_claim(Identifiers *identifiers, const char *wanted, bool is_file_scope) {
    const Name *name = intern(identifiers, wanted, strlen(wanted));
    Entry *entry = entry_of(identifiers, name);
    g_autofree char *other = NULL;
    if (entry->reservation == RESERVED_PREFIX) {
        other = g_strconcat("my_", wanted, NULL);
    } else if (entry->reservation >= (is_file_scope ? RESERVED_AT_FILE_SCOPE : RESERVED_ANYWHERE)) {
        other = g_strconcat(wanted, "_", NULL);
    } else {
        g_array_append_val(identifiers->claimed, name->id);
        if (entry->claims++ == 0) {
            return name->text;
        }
        other = g_strdup_printf("%s_%u", wanted, entry->claims);
    }
    return identifiers_claim(identifiers, other, is_file_scope);
}

uint32_t identifiers_mark(const Identifiers *identifiers) {
    return identifiers->claimed->len;
}

void identifiers_release(Identifiers *identifiers, uint32_t mark) {
    for (uint32_t i = mark; i < identifiers->claimed->len; i++) {
        const uint32_t id = g_array_index(identifiers->claimed, uint32_t, i);
        g_array_index(identifiers->entries, Entry, id).claims--;
    }
    g_array_set_size(identifiers->claimed, mark);
}

uint32_t temporary_number(const char *name) {
    guint64 number = 0;
    const bool is_like_one = name[0] == 't' && g_ascii_isdigit(name[1]) &&
                             g_ascii_string_to_unsigned(name + 1, 10, 1, INT32_MAX, &number, NULL);
    return is_like_one ? (uint32_t)number : 0;
}
