#include "ast/unit.h"

Unit *unit_new(const Language *language, Source *source, Locale locale) {
    Unit *unit = g_new0(Unit, 1);
    unit->language = language;
    unit->source = source;
    unit->diagnostics = diagnostics_new(locale);
    unit->names = names_new();
    unit->comment_spans = g_array_new(FALSE, FALSE, sizeof(Span));
    unit->damage = g_array_new(FALSE, FALSE, sizeof(Span));
    unit->globals = g_ptr_array_new();
    unit->routines = g_ptr_array_new();
    return unit;
}

void unit_free(Unit *unit) {
    g_ptr_array_unref(unit->routines);
    g_ptr_array_unref(unit->globals);
    g_array_unref(unit->damage);
    g_array_unref(unit->comment_spans);
    names_free(unit->names);
    diagnostics_free(unit->diagnostics);
    arena_clear(&unit->arena);
    g_free(unit);
}

Span first_comment_after(const Unit *unit, uint32_t offset) {
    const GArray *spans = unit->comment_spans;
    guint low = 0;
    for (guint high = spans->len; low < high;) {
        const guint middle = low + (high - low) / 2;
        if (g_array_index(spans, Span, middle).end <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < spans->len ? g_array_index(spans, Span, low) : span_at(unit->source->length);
}
