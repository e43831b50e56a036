#include "codegen/builder/builder.h"

Builder builder_new(Unit *unit, Facts *facts, CText *c, bool omits_checks) {
    return (Builder){
        .language = unit->language,
        .effects = facts->effects,
        .facts = facts,
        .c = c,
        .omits_checks = omits_checks,
        .unit_arena = &unit->arena,
        .bindings = ARENA_ARRAY(&unit->arena, Binding, unit->symbol_count),
        .resources = g_ptr_array_new(),
        .assumptions = g_ptr_array_new(),
        .writes = g_array_new(FALSE, FALSE, sizeof(VarSet)),
    };
}

void builder_clear(Builder *b) {
    g_array_unref(b->writes);
    g_ptr_array_unref(b->assumptions);
    g_ptr_array_unref(b->resources);
}
