// The symbol table of a grammar.
#include "sable/checks/checker.h"

const Definition *try_to_define(GrammarChecker *checker, DefinitionKind kind,
                                Definition definition) {
    const Definition *earlier =
        g_hash_table_lookup(checker->definitions[kind], definition.name.text);
    if (!earlier) {
        Definition *kept = ARENA_NEW(checker->arena, Definition);
        *kept = definition;
        g_hash_table_insert(checker->definitions[kind], (char *)kept->name.text, kept);
    }
    return earlier;
}

bool define(GrammarChecker *checker, DefinitionKind kind, Definition definition) {
    const Definition *earlier = try_to_define(checker, kind, definition);
    const Word name = definition.name;
    if (earlier && !earlier->name.is_guessed && !name.is_guessed) {
        report(
            checker->diagnostics, CODE_DEFINED_TWICE, name.span,
            kind >= DEFINED_PRODUCTION
                ? N_("'%s' is defined twice: a production has all its alternatives in one place, "
                     "with '|' between them")
                : N_("'%s' is defined twice"),
            name.text);
        report_note(checker->diagnostics, earlier->name.span, "its first definition is here");
    }
    return !earlier;
}

Definition look_up(const GrammarChecker *checker, DefinitionKind kind, const char *name) {
    const Definition *found = g_hash_table_lookup(checker->definitions[kind], name);
    return found ? *found : (Definition){0};
}

bool should_report_name(GrammarChecker *checker, Word name) {
    return !name.is_guessed && !checker->diagnostics->has_dropped_errors &&
           g_hash_table_add(checker->silenced_names, (char *)name.text);
}

// Whether `name` is `part` with one more word before or after it: `tk_while` or `while_id`.
static bool extends(const char *name, const char *part) {
    const char *first_break = strchr(name, '_');
    const char *last_break = strrchr(name, '_');
    return first_break && (g_str_equal(first_break + 1, part) ||
                           (g_str_has_prefix(name, part) && name + strlen(part) == last_break));
}

void consider_name(NearName *near, const char *name) {
    Miss miss = spelling_miss(near->misspelt, name);
    if (miss == MISS_UNRELATED &&
        (extends(name, near->misspelt) || extends(near->misspelt, name))) {
        miss = MISS_TWO_SLIPS;
    }
    const bool is_nearer = !near->nearest || miss < near->miss ||
                           (miss == near->miss && strcmp(name, near->nearest) < 0);
    if (miss != MISS_UNRELATED && is_nearer && !g_str_equal(name, near->misspelt)) {
        near->nearest = name;
        near->miss = miss;
    }
}

void report_undefined(GrammarChecker *checker, Word name, unsigned kinds, const char *format) {
    if (!should_report_name(checker, name)) {
        return;
    }
    NearName near = {.misspelt = name.text};
    for (unsigned kind = 0; kind < DEFINITION_KINDS; kind++) {
        GHashTableIter names;
        g_hash_table_iter_init(&names, checker->definitions[kind]);
        for (void *text = NULL; kinds >> kind & 1 && g_hash_table_iter_next(&names, &text, NULL);) {
            consider_name(&near, text);
        }
    }
    Diagnostics *diagnostics = checker->diagnostics;
    g_autofree char *message = g_strdup_printf(translate(diagnostics->locale, format), name.text);
    if (near.nearest) {
        report(diagnostics, CODE_UNDEFINED_IN_GRAMMAR, name.span, "%s; did you mean '%s'?", message,
               near.nearest);
    } else {
        report(diagnostics, CODE_UNDEFINED_IN_GRAMMAR, name.span, "%s", message);
    }
}
