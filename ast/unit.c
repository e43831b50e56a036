#include "ast/unit.h"

Unit *unit_new(const Language *language, Source *source, Locale locale) {
    Unit *unit = g_new0(Unit, 1);
    unit->language = language;
    unit->source = source;
    unit->diagnostics = diagnostics_new(locale);
    unit->names = names_new();
    unit->damage = g_array_new(FALSE, FALSE, sizeof(Span));
    unit->globals = g_ptr_array_new();
    unit->routines = g_ptr_array_new();
    return unit;
}

void unit_free(Unit *unit) {
    g_ptr_array_unref(unit->routines);
    g_ptr_array_unref(unit->globals);
    g_array_unref(unit->damage);
    names_free(unit->names);
    diagnostics_free(unit->diagnostics);
    arena_clear(&unit->arena);
    g_free(unit);
}
