// GOption reads the options. Its own help and errors would follow the system's locale rather than
// --messages, so it is given only the words that it will take.
#include "cli/arguments.h"

#include <stdbool.h>
#include <string.h>

static void read_options(Arguments *arguments, GPtrArray *words) {
    GOptionEntry entries[OPTION_COUNT + 1] = {0};
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionSpec *spec = &option_table[option];
        GOptionEntry *entry = &entries[option];
        entry->long_name = spec->name;
        entry->short_name = spec->letter;
        if (spec->value) {
            entry->arg = G_OPTION_ARG_FILENAME; // a string could have no accent under LANG=C
            entry->arg_data = &arguments->values[option];
        } else {
            entry->arg_data = &arguments->flags[option];
        }
    }
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    int count = (int)words->len;
    char **vector = (char **)words->pdata;
    g_option_context_parse(context, &count, &vector, NULL);
}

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

// Adds the word at the cursor, with its value, to the files or to `options`, and moves past it.
static Mistake sort_word(char *const **cursor, GPtrArray *files, GPtrArray *options) {
    char *word = *(*cursor)++;
    const OptionSpec *spec = spec_of(word);
    if (!spec) {
        g_ptr_array_add(files, word);
        return is_file(word) ? MISTAKE_NONE : MISTAKE_UNKNOWN_OPTION;
    }
    const bool has_value = strchr(word, '=') != NULL;
    if (has_value && !spec->value) {
        return MISTAKE_UNWANTED_VALUE;
    }
    const bool value_follows = spec->value && !has_value;
    if (value_follows && !**cursor) {
        return MISTAKE_MISSING_VALUE;
    }
    g_ptr_array_add(options, word);
    if (value_follows) {
        g_ptr_array_add(options, *(*cursor)++);
    }
    return MISTAKE_NONE;
}

Arguments *arguments_split(int argc, char *const *argv) {
    Arguments *arguments = g_new0(Arguments, 1);
    GPtrArray *files = arguments->files = g_ptr_array_new();
    g_autoptr(GPtrArray) options = g_ptr_array_sized_new((guint)argc);
    g_ptr_array_add(options, *argv++); // the executable's name
    while (*argv && !g_str_equal(*argv, "--")) {
        const char *word = *argv;
        const Mistake mistake = sort_word(&argv, files, options);
        if (arguments->mistake == MISTAKE_NONE) {
            arguments->mistake = mistake;
            arguments->mistaken_word = word;
        }
    }
    read_options(arguments, options);

    if (*argv) {
        argv++;
    }
    // With no file before it, "--" has its usual meaning: what follows is no option.
    if (files->len == 0) {
        while (*argv && (files->len == 0 || !arguments->flags[OPTION_RUN])) {
            g_ptr_array_add(files, *argv++);
        }
    }
    arguments->program_arguments = argv;
    return arguments;
}

void arguments_free(Arguments *arguments) {
    for (Option option = 0; option < OPTION_COUNT; option++) {
        g_free(arguments->values[option]);
    }
    g_ptr_array_unref(arguments->files);
    g_free(arguments);
}
