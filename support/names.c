// An open-addressed table: GHashTable's calls through pointers showed in the profile.
#include "support/names.h"

#include "support/arena.h"

#include <string.h>

enum {
    FIRST_CAPACITY = 256 // a power of two
};

typedef struct {
    const Name *name; // NULL in a free slot
    uint32_t hash;
} NameSlot;

struct Names {
    Arena arena;     // its own, since names that lie together stay in the cache
    NameSlot *slots; // at most half are taken
    uint32_t capacity;
    uint32_t count;
};

// FNV-1a.
static uint32_t hash_text(const char *text, size_t length) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)text[i]) * 16777619U;
    }
    return hash;
}

// The slot that holds the text, or the free one where it belongs.
static inline NameSlot *find_slot(const Names *names, const char *text, size_t length,
                                  uint32_t hash) {
    for (uint32_t i = hash;; i++) {
        NameSlot *slot = &names->slots[i & (names->capacity - 1)];
        if (!slot->name || (slot->hash == hash && slot->name->length == length &&
                            memcmp(slot->name->text, text, length) == 0)) {
            return slot;
        }
    }
}

static void grow(Names *names) {
    NameSlot *old = names->slots;
    const uint32_t old_capacity = names->capacity;
    names->capacity *= 2;
    names->slots = g_new0(NameSlot, names->capacity);
    for (uint32_t i = 0; i < old_capacity; i++) {
        if (old[i].name) {
            *find_slot(names, old[i].name->text, old[i].name->length, old[i].hash) = old[i];
        }
    }
    g_free(old);
}

Names *names_new(void) {
    Names *names = g_new(Names, 1);
    *names = (Names){.slots = g_new0(NameSlot, FIRST_CAPACITY), .capacity = FIRST_CAPACITY};
    return names;
}

void names_free(Names *names) {
    arena_clear(&names->arena);
    g_free(names->slots);
    g_free(names);
}

const Name *names_intern(Names *names, const char *text, size_t length) {
    const uint32_t hash = hash_text(text, length);
    NameSlot *slot = find_slot(names, text, length, hash);
    if (slot->name) {
        return slot->name;
    }
    Name *name = ARENA_NEW(&names->arena, Name);
    *name = (Name){arena_copy(&names->arena, text, length), (uint32_t)length, names->count++};
    *slot = (NameSlot){name, hash};
    if (2 * names->count > names->capacity) {
        grow(names);
    }
    return name;
}

const Name *names_find(const Names *names, const char *text, size_t length) {
    return find_slot(names, text, length, hash_text(text, length))->name;
}

uint32_t names_count(const Names *names) {
    return names->count;
}
