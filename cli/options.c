#include "cli/options.h"

#include "cli/files.h"
#include "languages/registry.h"
#include "support/failure.h"
#include "support/spelling.h"
#include "views/diagnostics.h"

typedef enum {
    COLOR_AUTO,
    COLOR_ALWAYS,
    COLOR_NEVER,
} ColorChoice;

// Each list of choices ends in NULL.
static const char *const locale_names[] = {
    [LOCALE_ENGLISH] = "en", [LOCALE_PORTUGUESE] = "pt", NULL};
static const char *const color_names[] = {
    [COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never", NULL};
static const char *const format_names[] = {[FORMAT_TEXT] = "text",
                                           [FORMAT_JSON] = "json",
                                           [FORMAT_DOT] = "dot",
                                           [FORMAT_CSV] = "csv",
                                           NULL};
static const char *const comment_names[] = {
    [COMMENTS_AUTOMATIC] = "auto", [COMMENTS_FLAT] = "flat", [COMMENTS_NESTED] = "nested", NULL};

// The one of `names` that `word` misspells or begins, or NULL.
static const char *nearest_name(const char *word, const char *const *names) {
    g_autofree char *valid = g_utf8_make_valid(word, -1);
    g_autofree char *plain = plain_spelling(valid, strlen(valid));
    const char *nearest = NULL;
    Miss smallest = MISS_UNRELATED;
    for (; *names; names++) {
        const bool share_a_start =
            strlen(plain) > 1 && strncmp(plain, *names, MIN(strlen(plain), strlen(*names))) == 0;
        const Miss miss =
            MIN(spelling_miss(plain, *names), share_a_start ? MISS_TWO_SLIPS : MISS_UNRELATED);
        if (miss < smallest) {
            smallest = miss;
            nearest = *names;
        }
    }
    return nearest;
}

static bool refuse_option(const char *word, Locale locale, GError **error) {
    const char *names[OPTION_COUNT + 1] = {0};
    for (Option option = 0; option < OPTION_COUNT; option++) {
        names[option] = option_table[option].name;
    }
    const char *start = word + strspn(word, "-");
    g_autofree char *name = g_strndup(start, strcspn(start, "="));
    const char *meant = nearest_name(name, names);
    if (meant) {
        return fail(error, locale, "there is no option '%s'; did you mean '--%s'?", word, meant);
    }
    return fail(error, locale, "there is no option '%s'", word);
}

static bool check_arguments(const Arguments *arguments, Locale locale, GError **error) {
    const char *word = arguments->wrong_word;
    switch (arguments->error) {
    case ARGUMENT_UNKNOWN_OPTION:
        return refuse_option(word, locale, error);
    case ARGUMENT_MISSING_VALUE:
        return fail(error, locale, "'%s' needs a value", word);
    case ARGUMENT_UNWANTED_VALUE:
        return fail(error, locale, "'%.*s' takes no value", (int)strcspn(word, "="), word);
    default:
        return true;
    }
}

// Sets `chosen` to the index of the option's value in `names`, if the option was given.
static bool choose(const Options *options, Option option, const char *const *names,
                   unsigned *chosen, GError **error) {
    const char *value = option_value(options, option);
    if (!value) {
        return true;
    }
    for (unsigned i = 0; names[i]; i++) {
        if (g_ascii_strcasecmp(value, names[i]) == 0) {
            *chosen = i;
            return true;
        }
    }
    const char *name = option_table[option].name;
    const char *meant = nearest_name(value, names);
    if (meant) {
        return fail(error, options->request.locale, "'--%s' does not take '%s'; did you mean '%s'?",
                    name, value, meant);
    }
    g_autofree char *list = g_strjoinv(", ", (char **)names);
    return fail(error, options->request.locale, "'--%s' does not take '%s'; it takes one of: %s",
                name, value, list);
}

// GLib lists what LANGUAGE, LC_ALL, LC_MESSAGES or LANG asks for, generated or not.
static Locale locale_of_environment(void) {
    for (const char *const *name = g_get_language_names(); *name; name++) {
        for (Locale locale = 0; locale_names[locale]; locale++) {
            if (g_str_has_prefix(*name, locale_names[locale])) {
                return locale;
            }
        }
    }
    return LOCALE_ENGLISH;
}

static bool choose_locale(Options *options, GError **error) {
    unsigned locale = options->request.locale = locale_of_environment();
    const bool is_valid = choose(options, OPTION_MESSAGES, locale_names, &locale, error);
    options->request.locale = locale;
    return is_valid;
}

static bool terminal_takes_color(void) {
    const char *no_color = g_getenv("NO_COLOR");
    return (!no_color || *no_color == '\0') && takes_escapes(STANDARD_ERROR);
}

static bool choose_color(Options *options, GError **error) {
    unsigned color = COLOR_AUTO;
    const bool is_valid = choose(options, OPTION_COLOR, color_names, &color, error);
    options->request.is_colored =
        color == COLOR_AUTO ? terminal_takes_color() : color == COLOR_ALWAYS;
    return is_valid;
}

static bool choose_language(Options *options, GError **error) {
    const char *value = option_value(options, OPTION_LANG);
    if (value && strchr(value, '.')) {
        options->grammar = value;
        return source_type_of_name(value).kind == SOURCE_GRAMMAR ||
               fail(error, options->request.locale,
                    "'--lang' takes a language, or a grammar whose name ends in '.sable', not '%s'",
                    value);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const Language *const *language = languages; *language; language++) {
        g_ptr_array_add(names, (char *)(*language)->name);
    }
    unsigned index = names->len; // of the NULL that ends both lists
    g_ptr_array_add(names, NULL);
    const bool is_valid = choose(options, OPTION_LANG, (const char **)names->pdata, &index, error);
    options->request.language = languages[index];
    return is_valid;
}

static bool choose_max_steps(Options *options, GError **error) {
    const char *value = option_value(options, OPTION_MAX_STEPS);
    guint64 steps = 0;
    const bool is_valid =
        !value || g_ascii_string_to_unsigned(value, 10, 1, INT64_MAX, &steps, NULL);
    options->request.max_steps = steps;
    return is_valid || fail(error, options->request.locale,
                            "'--max-steps' takes a whole number from 1 up, not '%s'", value);
}

static StageSet stages_asked(const Arguments *arguments, StageSet implied) {
    StageSet stages = implied;
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (arguments->flags[option]) {
            stages |= option_table[option].stage | stage_named(option_table[option].name);
        }
    }
    if (stages & MACHINE_STAGES) {
        return stages & ~(StageSet)STAGE_RUN;
    }
    const bool keeps_executable = stages == STAGE_RUN && arguments->values[OPTION_OUTPUT];
    return stages == STAGE_NONE || keeps_executable ? stages | STAGE_BUILD : stages;
}

bool options_decode(Options *options, const Arguments *arguments, StageSet implied,
                    GError **error) {
    const StageSet stages = stages_asked(arguments, implied);
    *options = (Options){.arguments = arguments};
    options->request = (Request){
        .stages = stages,
        .shows_types = has_flag(options, OPTION_TYPED),
        .shows_snapshots = has_flag(options, OPTION_SNAPSHOTS),
        .shows_states = has_flag(options, OPTION_STATES),
        .names_files = file_count(options) > 1,
        .warnings_are_errors = has_flag(options, OPTION_WERROR),
        .omits_checks = has_flag(options, OPTION_NO_CHECKS),
        .has_line_marks = (stages & STAGE_BUILD) || has_flag(options, OPTION_DEBUG),
        .page_hint = hint_huge_pages,
    };
    if (!choose_locale(options, error) || !choose_color(options, error) ||
        !check_arguments(arguments, options->request.locale, error)) {
        return false;
    }
    unsigned format = FORMAT_TEXT;
    unsigned comments = COMMENTS_AUTOMATIC;
    const bool are_valid = choose(options, OPTION_FORMAT, format_names, &format, error) &&
                           choose(options, OPTION_COMMENTS, comment_names, &comments, error) &&
                           choose_language(options, error) && choose_max_steps(options, error);
    options->request.format = format;
    options->request.comments = comments;
    return are_valid;
}

void tell_user(const char *text) {
    write_all(STANDARD_ERROR, text, strlen(text));
    write_all(STANDARD_ERROR, "\n", 1);
}

Status give_up(const Options *options, const GError *error) {
    Stream messages = stream_to(STANDARD_ERROR);
    show_failure(&messages.sink, options->request.locale, error->message,
                 options->request.is_colored);
    return STATUS_FAILURE;
}
