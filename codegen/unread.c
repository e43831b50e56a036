#include "codegen/unread.h"

#include "codegen/words.h"
#include "support/arena.h"
#include "support/names.h"

#include <stdbool.h>
#include <string.h>

// A variable, or the start of a block.
typedef struct Entry {
    struct Entry *previous;
    const Name *name; // NULL for a block
} Entry;

struct Unread {
    Names *names;
    GPtrArray *by_name;                 // by its id: the Line of a variable not read so far
    uint32_t by_initial[UCHAR_MAX + 1]; // how many start with each letter: it spares most lookups
    uint32_t count;
    Entry *in_scope; // the latest first
    Arena arena;     // of the entries
};

Unread *unread_new(void) {
    Unread *unread = g_new(Unread, 1);
    *unread = (Unread){.names = names_new(), .by_name = g_ptr_array_new()};
    return unread;
}

void unread_free(Unread *unread) {
    arena_clear(&unread->arena);
    g_ptr_array_unref(unread->by_name);
    names_free(unread->names);
    g_free(unread);
}

static void push(Unread *unread, const Name *name) {
    Entry *entry = ARENA_NEW(&unread->arena, Entry);
    *entry = (Entry){unread->in_scope, name};
    unread->in_scope = entry;
}

static void watch(Unread *unread, Line *line) {
    const Name *name = names_intern(unread->names, line->declared, strlen(line->declared));
    if (name->id == unread->by_name->len) {
        g_ptr_array_add(unread->by_name, NULL);
    }
    g_ptr_array_index(unread->by_name, name->id) = line;
    unread->by_initial[(unsigned char)name->text[0]]++;
    unread->count++;
    push(unread, name);
}

// Returns the line that declares it, if it was being watched.
static Line *stop_watching(Unread *unread, const Name *name) {
    Line *line = g_steal_pointer(&g_ptr_array_index(unread->by_name, name->id));
    unread->by_initial[(unsigned char)name->text[0]] -= line != NULL;
    unread->count -= line != NULL;
    return line;
}

static bool is_only_assigned(const char *code, const char *word, size_t length) {
    return strncmp(word + length, " = ", 3) == 0 && (word == code || word[-1] != '*');
}

static void note_reads(Unread *unread, const char *code) {
    size_t length = 0;
    for (const char *word = code; unread->count > 0 && (word = find_identifier(word, &length));
         word += length) {
        if (unread->by_initial[(unsigned char)word[0]] > 0 &&
            !is_only_assigned(code, word, length)) {
            const Name *name = names_find(unread->names, word, length);
            Line *declaration = name ? stop_watching(unread, name) : NULL;
            if (declaration) {
                declaration->declared = NULL;
            }
        }
    }
}

static void close_block(Unread *unread) {
    const Entry *entry = unread->in_scope;
    for (; entry->name; entry = entry->previous) {
        stop_watching(unread, entry->name);
    }
    unread->in_scope = entry->previous;
}

void find_unread(Unread *unread, Line *first) {
    for (Line *line = first; line; line = line->next) {
        if (line->text) {
            if (closes_block(line->text)) {
                close_block(unread);
            }
            note_reads(unread, line->text);
            if (opens_block(line->text, strlen(line->text))) {
                push(unread, NULL);
            }
        }
        if (line->declared) {
            watch(unread, line);
        }
    }
    arena_rewind(&unread->arena);
}
