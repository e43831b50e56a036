#include "tools/fixer/fixer.h"

#include "semantic/check.h"

enum {
    MAX_ROUNDS = 100 // each mends up to MAX_ERRORS
};

// Of two fixes that collide, the one found later waits for the next round.
static GArray *choose_edits(const Diagnostics *diagnostics) {
    GArray *chosen = edits_new();
    for (guint i = 0; i < diagnostics->items->len; i++) {
        edits_merge(chosen, g_array_index(diagnostics->items, Diagnostic, i).edits);
    }
    return chosen;
}

// False if there was nothing to fix.
static bool fix_once(const Language *language, const char *path, GString *text,
                     CommentStyle comments) {
    g_autoptr(Source) source = source_new(path, text->str, text->len);
    g_autoptr(Unit) unit = unit_new(language, source, LOCALE_ENGLISH);
    analyse_unit(unit, comments, &(Analysis){0});
    g_autoptr(GArray) edits = choose_edits(unit->diagnostics);
    append_edited(g_string_truncate(text, 0), source->text, (Span){0, source->length}, edits);
    return edits->len > 0;
}

GString *fix_source(const Language *language, Source *source, CommentStyle comments) {
    GString *text = g_string_new_len(source->text, source->length);
    unsigned rounds = 0;
    while (rounds < MAX_ROUNDS && fix_once(language, source->path, text, comments)) {
        rounds++;
    }
    return text;
}
