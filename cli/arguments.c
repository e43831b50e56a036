#include "cli/arguments.h"

#include <stdbool.h>
#include <string.h>

// GOption only splits the words. Its own help and errors would follow the system's locale rather
// than --messages, and it would refuse an accented word under LANG=C, but for a file name.
static GOptionContext *context_for(Arguments *arguments) {
    GOptionEntry entries[OPTION_COUNT + 1] = {0};
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionSpec *spec = &option_table[option];
        GOptionEntry *entry = &entries[option];
        entry->long_name = spec->name;
        entry->short_name = spec->letter;
        if (spec->value) {
            entry->arg = G_OPTION_ARG_FILENAME;
            entry->arg_data = &arguments->values[option];
        } else {
            entry->arg_data = &arguments->flags[option];
        }
    }
    GOptionContext *context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_main_entries(context, entries, NULL);
    return context;
}

static bool is_option(const char *word) {
    return word[0] == '-' && word[1] != '\0';
}

// A word that looks like an option and is none: a file, if there is one of that name.
static void take_stray_word(Arguments *arguments, const char *word) {
    if (!is_option(word) || g_file_test(word, G_FILE_TEST_EXISTS)) {
        g_ptr_array_add(arguments->files, g_strdup(word));
    } else if (!arguments->unknown_option) {
        arguments->unknown_option = g_strdup(word);
    }
}

// GOption would read "-ola.srptl" as the options -o, -l, -a...
static bool looks_like_letters(const char *word) {
    return word[0] == '-' && strlen(word) > 2 && word[1] != '-';
}

static void parse_words(Arguments *arguments, GPtrArray *words) {
    g_autoptr(GOptionContext) context = context_for(arguments);
    int count = (int)words->len;
    char **left = (char **)words->pdata;
    // With unknown options let through, all that can fail is a last word that lacks its value.
    while (!g_option_context_parse(context, &count, &left, NULL)) {
        g_free(arguments->option_without_value);
        arguments->option_without_value = g_strdup(left[--count]);
    }
    for (int i = 1; i < count; i++) {
        take_stray_word(arguments, left[i]);
    }
}

Arguments *arguments_split(int argc, char *const *argv) {
    Arguments *arguments = g_new0(Arguments, 1);
    arguments->files = g_ptr_array_new_with_free_func(g_free);

    g_autoptr(GPtrArray) words = g_ptr_array_sized_new((guint)argc);
    for (; *argv && !g_str_equal(*argv, "--"); argv++) {
        if (looks_like_letters(*argv)) {
            take_stray_word(arguments, *argv);
        } else {
            g_ptr_array_add(words, *argv);
        }
    }
    parse_words(arguments, words);

    if (*argv) {
        argv++;
    }
    // With no file before it, "--" has its usual meaning: what follows is no option.
    if (arguments->files->len == 0) {
        while (*argv && (arguments->files->len == 0 || !arguments->flags[OPTION_RUN])) {
            g_ptr_array_add(arguments->files, g_strdup(*argv++));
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
    g_free(arguments->unknown_option);
    g_free(arguments->option_without_value);
    g_free(arguments);
}
