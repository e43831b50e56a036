#include "languages/registry.h"

#include "grammar/front_end.h"

#include <string.h>

const Language *const languages[] = {
    &sarapatel_language, &sapphire_language, &rd_language, &softy_language, &albireo_language, NULL,
};

const char *const grammar_extensions[] = {"sable", "sablecc", "sablecc3", "scc", "grammar", NULL};

const Language *language_named(const char *name) {
    for (const Language *const *language = languages; *language; language++) {
        if (g_ascii_strcasecmp(name, (*language)->name) == 0) {
            return *language;
        }
    }
    return NULL;
}

SourceType source_type_of_name(const char *path) {
    g_autofree char *name = g_ascii_strdown(path, -1);
    while (g_str_has_suffix(name, ".txt")) {
        *strrchr(name, '.') = '\0';
    }
    const char *dot = strrchr(name, '.');
    const char *extension = dot ? dot + 1 : "";
    for (const Language *const *language = languages; *language; language++) {
        if (g_strv_contains((*language)->extensions, extension)) {
            return (SourceType){SOURCE_PROGRAM, *language};
        }
    }
    return (SourceType){
        g_strv_contains(grammar_extensions, extension) ? SOURCE_GRAMMAR : SOURCE_UNKNOWN, NULL};
}

const Language *language_of_extension(const char *path) {
    return source_type_of_name(path).language;
}

const Language *language_for_path(const char *path) {
    const Language *language = language_of_extension(path);
    return language ? language : languages[0];
}

const Language *language_that_parses(Source *source, CommentStyle comments) {
    for (const Language *const *language = languages; *language; language++) {
        g_autoptr(Unit) unit = unit_new(*language, source, LOCALE_ENGLISH);
        parse_unit(unit, comments, NULL);
        if (unit->diagnostics->error_count == 0 && unit->program->list) {
            return *language;
        }
    }
    return NULL;
}

void note_assumed_language(Unit *unit) {
    const Language *fitting = language_that_parses(unit->source, unit->comments);
    const char *assumed = unit->language->title;
    if (fitting == unit->language) {
        return;
    }
    if (fitting) {
        report_file_note(
            unit->diagnostics,
            N_("the file was read as %s, since its name shows no language; it parses as %s, so "
               "end the name in '.%s' or give '--lang=%s'"),
            assumed, fitting->title, fitting->extensions[0], fitting->name);
    } else {
        report_file_note(unit->diagnostics,
                         N_("the file was read as %s, since its name shows no language; for "
                            "another, give '--lang'"),
                         assumed);
    }
}
