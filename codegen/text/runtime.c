#include "codegen/text/runtime.h"

#include "codegen/text/literals.h"
#include "support/characters.h"
#include "support/names.h"

#include <stdbool.h>
#include <string.h>

typedef struct {
    const char *text;
    const int *needs; // earlier parts; ends in -1
} RuntimePart;

typedef struct {
    const char *name;
    int part;
} RuntimeName;

// Made by codegen/runtime/split.py.
#include "codegen/runtime_parts.h"

enum {
    PART_COUNT = G_N_ELEMENTS(runtime_parts)
};

static const char *skip_literal(const char *opening) {
    const char *next = opening + 1;
    for (; *next != *opening; next++) {
        next += *next == '\\';
    }
    return next + 1;
}

// The runtime's names start with `rt_` or `RT_`, so it is quickest to search for underscores.
static void mark_mentioned(bool *is_used, const Names *names, const char *code) {
    for (const char *at = code; *(at += strcspn(at, "_\"'"));) {
        if (*at != '_') {
            at = skip_literal(at);
            continue;
        }
        const char *start = at;
        while (start > code && is_word_character(start[-1])) {
            start--;
        }
        const bool is_well_shaped = at - start == (ptrdiff_t)strlen("rt");
        while (is_word_character(*at)) {
            at++;
        }
        const Name *name = is_well_shaped ? names_find(names, start, (size_t)(at - start)) : NULL;
        if (name) {
            is_used[runtime_names[name->id].part] = true;
        }
    }
}

static void mark_used(bool *is_used, const char *const *program) {
    // No name is listed twice, so its id is its place in the list.
    Names *names = names_new();
    for (size_t i = 0; i < G_N_ELEMENTS(runtime_names); i++) {
        names_intern(names, runtime_names[i].name, strlen(runtime_names[i].name));
    }
    for (; *program; program++) {
        mark_mentioned(is_used, names, *program);
    }
    names_free(names);
    for (int part = PART_COUNT - 1; part >= 0; part--) {
        for (const int *need = runtime_parts[part].needs; is_used[part] && *need >= 0; need++) {
            is_used[*need] = true;
        }
    }
}

static void append_translated(GString *out, const char *text, Locale locale) {
    static const char opening[] = "N_(\"";
    static const char closing[] = "\")";
    for (const char *mark; (mark = strstr(text, opening));) {
        g_string_append_len(out, text, mark - text);
        const char *start = mark + strlen(opening);
        const char *end = strstr(start, closing);
        g_autofree char *message = g_strndup(start, (size_t)(end - start));
        append_string_literal(out, translate(locale, message));
        text = end + strlen(closing);
    }
    g_string_append(out, text);
}

void append_runtime(GString *out, const char *const *program, Locale locale) {
    bool is_used[PART_COUNT] = {0};
    mark_used(is_used, program);
    for (int part = 0; part < PART_COUNT; part++) {
        if (is_used[part]) {
            append_translated(out, runtime_parts[part].text, locale);
        }
    }
}
