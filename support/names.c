#include "support/names.h"

#include <string.h>

struct Names {
    Arena *arena;
    GHashTable *set;
};

// FNV-1a.
static guint hash_name(gconstpointer key) {
    const Name *name = key;
    uint32_t hash = 2166136261U;
    for (uint32_t i = 0; i < name->length; i++) {
        hash = (hash ^ (unsigned char)name->text[i]) * 16777619U;
    }
    return hash;
}

static gboolean same_name(gconstpointer first, gconstpointer second) {
    const Name *a = first;
    const Name *b = second;
    return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

Names *names_new(Arena *arena) {
    Names *names = g_new(Names, 1);
    *names = (Names){.arena = arena, .set = g_hash_table_new(hash_name, same_name)};
    return names;
}

void names_free(Names *names) {
    g_hash_table_unref(names->set);
    g_free(names);
}

const Name *names_intern(Names *names, const char *text, size_t length) {
    const Name wanted = {.text = text, .length = (uint32_t)length};
    Name *name = g_hash_table_lookup(names->set, &wanted);
    if (!name) {
        name = ARENA_NEW(names->arena, Name);
        *name = (Name){arena_copy(names->arena, text, length), wanted.length, names_count(names)};
        g_hash_table_add(names->set, name);
    }
    return name;
}

uint32_t names_count(const Names *names) {
    return g_hash_table_size(names->set);
}
