// GLib's GOption is not used, since its messages follow the system's locale and not --messages.
#include "cli/arguments.h"

#include <stdbool.h>
#include <string.h>

// For "-o", "--name" or "--name=value"; NULL if there is no such option.
static const OptionSpec *spec_of(const char *word) {
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    for (const OptionSpec *spec = option_table; spec < option_table + OPTION_COUNT; spec++) {
        const char short_form[] = {'-', spec->letter, '\0'};
        if (g_str_has_prefix(name, "--") ? g_str_equal(name + 2, spec->name)
                                         : spec->letter && g_str_equal(word, short_form)) {
            return spec;
        }
    }
    return NULL;
}

// "-ola.srptl" is a file if there is one of that name.
static bool is_file(const char *word) {
    return word[0] != '-' || word[1] == '\0' || g_file_test(word, G_FILE_TEST_EXISTS);
}

// Adds the word at the cursor, with its value, to the arguments, and moves past it.
static ArgumentError parse_argument(char *const **cursor, Arguments *arguments) {
    char *word = *(*cursor)++;
    const OptionSpec *spec = spec_of(word);
    if (!spec) {
        g_ptr_array_add(arguments->files, word);
        return is_file(word) ? ARGUMENT_OK : ARGUMENT_UNKNOWN_OPTION;
    }
    const bool has_value = strchr(word, '=') != NULL;
    if (has_value && !spec->value) {
        return ARGUMENT_UNWANTED_VALUE;
    }
    const bool value_follows = spec->value && !has_value;
    if (value_follows && !**cursor) {
        return ARGUMENT_MISSING_VALUE;
    }
    const ptrdiff_t option = spec - option_table;
    if (spec->value) {
        arguments->values[option] = value_follows ? *(*cursor)++ : strchr(word, '=') + 1;
    } else {
        arguments->flags[option] = true;
    }
    return ARGUMENT_OK;
}

Arguments *arguments_split(char *const *argv) {
    Arguments *arguments = g_new0(Arguments, 1);
    GPtrArray *files = arguments->files = g_ptr_array_new();
    argv++; // the executable's name
    while (*argv && !g_str_equal(*argv, "--")) {
        const char *word = *argv;
        const ArgumentError error = parse_argument(&argv, arguments);
        if (arguments->error == ARGUMENT_OK) {
            arguments->error = error;
            arguments->wrong_word = word;
        }
    }
    if (*argv) {
        argv++;
    }
    // With no file before it, "--" has its usual meaning: what follows is no option.
    if (files->len == 0) {
        const bool *flags = arguments->flags;
        const bool runs = flags[OPTION_RUN] || flags[OPTION_INTERPRET] || flags[OPTION_DESK_CHECK];
        while (*argv && (files->len == 0 || !runs)) {
            g_ptr_array_add(files, *argv++);
        }
    }
    arguments->program_arguments = argv;
    return arguments;
}

void arguments_free(Arguments *arguments) {
    g_ptr_array_unref(arguments->files);
    g_free(arguments);
}
