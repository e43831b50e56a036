// Why a grammar did not build, in plain words.
#include "tools/grader/hearing.h"

#include <string.h>

static Finding *add_build_fault(Grade *grade, const char *message) {
    const Finding finding = {
        .kind = FINDING_BUILD,
        .is_fault = true,
        .message = g_utf8_make_valid(message, -1),
        .rule = g_strdup(""),
        .program = g_strdup(""),
    };
    g_array_append_val(grade->findings, finding);
    return &g_array_index(grade->findings, Finding, grade->findings->len - 1);
}

// Conflicts

// SableCC calls a token `TSenao`, a production `PComando`, and the list that it makes for a `*`
// `P$Comando`.
static void append_symbols(GString *text, const char *start, const char *end) {
    g_autofree char *part = g_strndup(start, (gsize)(end - start));
    g_auto(GStrv) words = g_strsplit(g_strstrip(part), " ", -1);
    for (char **word = words; *word; word++) {
        const bool is_class = (**word == 'T' || **word == 'P') && (*word)[1];
        const bool is_list = is_class && (*word)[1] == '$';
        g_autofree char *name = is_class ? grammar_name(*word + is_list) : g_strdup(*word);
        g_string_append_printf(text, "%s%s%s", word == words ? "" : " ",
                               g_str_equal(name, "*") ? "•" : name, is_list ? "+" : "");
    }
}

// The first conflict in `details`, which looks like this:
//
//     shift/reduce conflict in state [stack: TSe PC *] on TSenao in {
//         [ PC = TSe PC * TSenao PC ] (shift),
//         [ PC = TSe PC * ] followed by TSenao (reduce)
//     }
static char *explain_conflict(const char *details, Locale locale) {
    const char *stack = strstr(details, "[stack:");
    const char *next = stack ? strstr(stack, "*] on ") : NULL;
    const char *items = next ? strstr(next, " in {") : NULL;
    if (!items) {
        return NULL;
    }
    g_autoptr(GString) read = g_string_new(NULL);
    g_autoptr(GString) ahead = g_string_new(NULL);
    append_symbols(read, stack + strlen("[stack:"), next);
    append_symbols(ahead, next + strlen("*] on "), items);
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    translate(locale, "SableCC finds a conflict: after `%s`, with `%s` next, these "
                                      "readings compete, each at its •"),
                    read->str, ahead->str);
    g_auto(GStrv) lines = g_strsplit(items, "\n", -1);
    guint count = 0;
    for (char **line = lines + 1; *line && strstr(*line, "[ ") && strstr(*line, " ]"); line++) {
        g_autoptr(GString) item = g_string_new(NULL);
        append_symbols(item, strstr(*line, "[ ") + 1, strstr(*line, " ]"));
        g_string_append(text, count++ ? ";\n" : ":\n");
        g_string_append_printf(text,
                               strstr(*line, "(shift)")
                                   ? translate(locale, "`%s` goes on, and takes the `%s` (shift)")
                                   : translate(locale, "`%s` ends here, before the `%s` (reduce)"),
                               item->str, ahead->str);
    }
    if (count == 1) { // SableCC has merged two productions into one, and lists it once
        g_string_append(text, ";\n");
        g_string_append(text, translate(locale, "another production has the very same text"));
    }
    return g_string_free(text, FALSE);
}

// Other refusals

// One of SableCC's messages, by the text around what it speaks of. Ours has that as its `%s`.
typedef struct {
    const char *before;
    const char *after;
    const char *plain;
} Rewording;

static const Rewording rewordings[] = {
    {"expecting: ", "", N_("the grammar has a syntax error here; SableCC expected %s")},
    {"Unknown token: ", "",
     N_("SableCC cannot read `%s`; its names have only lower-case letters, "
        "digits and '_', and its comments and quotes must be closed")},
    {"Redefinition of ", ".",
     N_("'%s' is defined twice; each alternative of a production needs its own {name}, and "
        "each repeated element its own [name]")},
    {"", " undefined.", N_("'%s' is used but not defined")},
    {"", " undefined. If it is a production, It should be defined in AST section",
     N_("'%s' is neither a token nor a production of the Abstract Syntax Tree section")},
    {"", " is ignored.", N_("'%s' is an ignored token, so no production can use it")},
    {"ambiguous ", ".", N_("'%s' names both a token and a production; write T. or P. before it")},
};

// `PNome and TNome` gives `nome`. Text that is no class's name stays.
static char *subject_in(const char *start, size_t length) {
    g_autofree char *subject = g_strndup(start, length);
    const char *last = strstr(subject, " and ") ? strrchr(subject, ' ') + 1 : subject;
    return strchr("TPA", last[0]) && last[0] && g_ascii_isupper(last[1]) ? grammar_name(last)
                                                                         : g_strdup(last);
}

static char *reword(const char *said, Locale locale) {
    for (size_t i = 0; i < G_N_ELEMENTS(rewordings); i++) {
        const Rewording *each = &rewordings[i];
        if (g_str_has_prefix(said, each->before) && g_str_has_suffix(said, each->after)) {
            const char *start = said + strlen(each->before);
            const size_t length = strlen(start) - strlen(each->after);
            g_autofree char *subject =
                *each->after ? subject_in(start, length) : g_strndup(start, strcspn(start, "\n"));
            return g_strdup_printf(translate(locale, each->plain), subject);
        }
    }
    return g_strdup_printf(translate(locale, "SableCC refuses the grammar: %s"), said);
}

// A message starts with `[line,column]`, if it has a place.
static void explain_refusal(Grade *grade, const Source *grammar, const char *details,
                            Locale locale) {
    g_autofree char *copy = g_strdup(details);
    char *said = g_strstrip(copy);
    Position position = {0};
    if (*said == '[' && strchr(said, ',') && strchr(said, ']')) {
        position.line = (uint32_t)g_ascii_strtoull(said + 1, NULL, 10);
        position.column = (uint32_t)g_ascii_strtoull(strchr(said, ',') + 1, NULL, 10);
        said = g_strchug(strchr(said, ']') + 1);
    }
    g_autofree char *conflict = explain_conflict(said, locale);
    g_autofree char *reworded = reword(said, locale);
    Finding *finding = add_build_fault(grade, conflict ? conflict : reworded);
    g_auto(GStrv) lines = g_strsplit(grammar->text, "\n", -1);
    if (position.line > 0 && position.line <= g_strv_length(lines)) {
        finding->position = position;
        finding->line = g_strdup(lines[position.line - 1]);
    }
}

void explain_build_fault(Grade *grade, const Source *grammar, const char *outcome,
                         const char *details, Locale locale) {
    static const char *const reasons[][2] = {
        {"javac", N_("the Java code that SableCC makes of the grammar does not compile: %s")},
        {"empty", N_("the file has no Tokens section")},
        {"time", N_("the grammar was stopped, because SableCC or its parser took too long")},
        {"memory",
         N_("the grammar was stopped, because SableCC or its parser took too much memory")},
    };
    if (g_strcmp0(outcome, "sablecc") == 0) {
        explain_refusal(grade, grammar, details, locale);
        return;
    }
    const char *reason = N_("Java stopped before it had finished with the grammar");
    for (size_t i = 0; i < G_N_ELEMENTS(reasons); i++) {
        reason = g_strcmp0(outcome, reasons[i][0]) == 0 ? reasons[i][1] : reason;
    }
    g_autofree char *message = g_strdup_printf(translate(locale, reason), details);
    add_build_fault(grade, message);
}
