#include "languages/registry.h"

#include <string.h>

const Language *const languages[] = {
    &sarapatel_language, &sapphire_language, &rd_language, &softy_language, &albireo_language, NULL,
};

const Language *language_named(const char *name) {
    for (const Language *const *language = languages; *language; language++) {
        if (g_ascii_strcasecmp(name, (*language)->name) == 0) {
            return *language;
        }
    }
    return NULL;
}

const Language *language_for_path(const char *path) {
    const char *dot = strrchr(path, '.');
    for (const Language *const *language = languages; dot && *language; language++) {
        for (const char *const *extension = (*language)->extensions; *extension; extension++) {
            if (g_ascii_strcasecmp(dot + 1, *extension) == 0) {
                return *language;
            }
        }
    }
    return languages[0];
}
