// The Java that SableCC writes: the names of its classes, and what keeps it from compiling.
#include "sable/checks/checker.h"

enum {
    MAX_JAVA_PARAMETERS = 254 // of a node's constructor, which takes each element
};

const char *class_name(Arena *arena, char prefix, const char *first, const char *second) {
    char *name = arena_printf(arena, "%c_%s_%s", prefix, first, second ? second : "");
    char *to = name;
    bool starts_word = false;
    for (const char *from = name; *from; from++) {
        const char letter = *from;
        if (letter != '_') {
            *to++ = (char)(starts_word ? g_ascii_toupper(letter) : letter);
        }
        starts_word = letter == '_';
    }
    *to = '\0';
    return name;
}

const char *getter_name(Arena *arena, const Element *element) {
    return arena_printf(arena, "get%s",
                        class_name(arena, 'A', element_name(element).text, NULL) + 1);
}

static void check_package(const GrammarChecker *checker) {
    static const char reserved[] =
        " _ abstract assert boolean break byte case catch char class const continue default do "
        "double else enum extends false final finally float for goto if implements import "
        "instanceof int interface long native new null package private protected public return "
        "short static strictfp super switch synchronized this throw throws transient true try void "
        "volatile while ";
    FOR_EACH (const Word, word, checker->grammar->package) {
        if (strstr(reserved, arena_printf(checker->arena, " %s ", word->text))) {
            report(checker->diagnostics, CODE_JAVA_WOULD_FAIL, word->span,
                   "'%s' is a reserved word of Java, so it cannot be part of a package's name",
                   word->text);
        }
    }
}

static void check_getters(const GrammarChecker *checker, Productions productions) {
    FOR_EACH (const Production, production, productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            FOR_EACH (const Element, element, alternative->elements) {
                if (g_str_equal(element_name(element).text, "class")) {
                    report(checker->diagnostics, CODE_JAVA_WOULD_FAIL, element_name(element).span,
                           "no element can be called 'class', since Java has a getClass already: "
                           "name it, as in [other]:%s",
                           element->symbol.text);
                }
            }
        }
    }
}

static void check_constructors(const GrammarChecker *checker) {
    FOR_EACH (const Production, production, checker->grammar->abstract_productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            if (alternative->elements.count > MAX_JAVA_PARAMETERS) {
                report(checker->diagnostics, CODE_JAVA_WOULD_FAIL, alternative->span,
                       "Java lets a node have up to %d elements", MAX_JAVA_PARAMETERS);
            }
        }
    }
}

// The text as javac reads it, which replaces each \u0041 even in a comment. NULL if one is wrong.
static char *without_unicode_escapes(const Regex *string) {
    g_autoptr(GString) raw = g_string_new(NULL);
    FOR_EACH (const uint16_t, character, string->characters) {
        g_string_append_c(raw, (char)MIN(*character, 0x7F));
    }
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = raw->str; *at;) {
        if (!g_str_has_prefix(at, "\\u")) {
            const int length = g_str_has_prefix(at, "\\\\") ? 2 : 1;
            g_string_append_len(text, at, length);
            at += length;
            continue;
        }
        at += 1 + strspn(at + 1, "u");
        int code = 0;
        for (const char *end = at + 4; at < end; at++) {
            if (!g_ascii_isxdigit(*at)) {
                return NULL;
            }
            code = code * 16 + g_ascii_xdigit_value(*at);
        }
        g_string_append_c(text, (char)CLAMP(code, 1, 0x7F));
    }
    return g_strdup(text->str);
}

// Whether the text ends a Java comment and fails to open another at once.
static bool breaks_comment(const char *text) {
    for (const char *at = strstr(text, "*/"); at; at = strstr(at + 2, "*/")) {
        at += 2 + strspn(at + 2, " \t;");
        if (!g_str_has_prefix(at, "/*")) {
            return true;
        }
    }
    return false;
}

// Parser.java lists its error messages in a comment. If a token is defined as just one string, they
// show that string.
static void check_expected_token(const GrammarChecker *checker, const TokenDefinition *token) {
    if (token->regex.kind != REGEX_STRING || token->regex.is_parenthesized) {
        return;
    }
    g_autofree char *text = without_unicode_escapes(&token->regex);
    if (!text || breaks_comment(text)) {
        report(checker->diagnostics, CODE_JAVA_WOULD_FAIL, token->regex.span,
               "SableCC copies this text into a Java comment, where '%s' keeps it from compiling: "
               "put it in parentheses",
               text ? "*/" : "\\u");
    }
}

static void check_expected_tokens(const GrammarChecker *checker, const bool *is_reached) {
    const Grammar *grammar = checker->grammar;
    const bool *is_expected = find_used_tokens(checker, is_reached);
    FOR_EACH (const TokenDefinition, token, grammar->tokens) {
        if (is_expected[token->index]) {
            check_expected_token(checker, token);
        }
    }
}

void check_java(GrammarChecker *checker, const bool *is_reached) {
    check_package(checker);
    check_getters(checker, checker->grammar->productions);
    if (checker->grammar->has_abstract_section) {
        check_getters(checker, checker->grammar->abstract_productions);
    }
    check_constructors(checker);
    if (is_reached) {
        check_expected_tokens(checker, is_reached);
    }
}
