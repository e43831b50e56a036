#include "codegen/runtime.h"

#include "codegen/lines.h"
#include "codegen/literals.h"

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

// Made by split_runtime.py.
#include "codegen/runtime_parts.h"

enum {
    PART_COUNT = G_N_ELEMENTS(runtime_parts),
    LONGEST_NAME = 40,
};

static void mark_mentioned(bool *is_used, GHashTable *names, const char *code) {
    size_t length = 0;
    for (; (code = find_runtime_name(code, &length)); code += length) {
        if (length <= LONGEST_NAME) {
            char name[LONGEST_NAME + 1] = "";
            memcpy(name, code, length);
            const RuntimeName *found = g_hash_table_lookup(names, name);
            if (found) {
                is_used[found->part] = true;
            }
        }
    }
}

static void mark_used(bool *is_used, const char *const *program) {
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < G_N_ELEMENTS(runtime_names); i++) {
        g_hash_table_insert(names, (gpointer)runtime_names[i].name, (gpointer)&runtime_names[i]);
    }
    for (; *program; program++) {
        mark_mentioned(is_used, names, *program);
    }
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
