// The scanner of a grammar: its automaton, its tokens, its limits and its warnings.
#include "sable/sable.h"
#include "support/source_bytes.h"

typedef struct {
    Source *source;
    Diagnostics *diagnostics;
    Sable *sable;
} Built;

static Source *source_of(const char *bytes) {
    return source_from_bytes("test", g_string_new(bytes), LOCALE_ENGLISH, NULL);
}

static Built build(const char *grammar) {
    Built built = {source_of(grammar), diagnostics_new(LOCALE_ENGLISH), NULL};
    built.sable = sable_build(built.source, built.diagnostics);
    return built;
}

static void clear_built(Built *built) {
    sable_free(built->sable);
    diagnostics_free(built->diagnostics);
    source_free(built->source);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Built, clear_built)

// "W0801@name E0101@x", with the text that each points at.
static char *describe(const Source *source, const Diagnostics *diagnostics) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < diagnostics->items->len; i++) {
        const Diagnostic *each = &g_array_index(diagnostics->items, Diagnostic, i);
        g_string_append_printf(text, "%s%s@%.*s", i > 0 ? " " : "", diagnostic_code_id(each->code),
                               (int)span_length(each->span), source->text + each->span.start);
    }
    return g_string_free(text, FALSE);
}

static void assert_draws(const char *grammar, const char *expected) {
    g_auto(Built) built = build(grammar);
    g_autofree char *found = describe(built.source, built.diagnostics);
    g_assert_cmpstr(found, ==, expected);
}

static void assert_scans(const char *grammar, const char *program, const char *expected) {
    g_auto(Built) built = build(grammar);
    const Syntax *syntax = &built.sable->syntax;
    g_autoptr(Source) source = source_of(program);
    g_autoptr(Diagnostics) diagnostics = diagnostics_new(LOCALE_ENGLISH);
    g_autoptr(GArray) tokens = syntax->scan(syntax, source, diagnostics);
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        g_string_append_printf(found, "%s(%.*s)", syntax->token_classes[token.symbol].name,
                               (int)span_length(token.span), source->text + token.span.start);
    }
    g_autofree char *said = describe(source, diagnostics);
    g_assert_cmpstr(g_string_append(found, said)->str, ==, expected);
}

static void test_longest_match(void) {
    const char *words = "Tokens if = 'if'; name = ['a'..'z']+; blank = ' '; Ignored Tokens blank;";
    assert_scans(words, "if iffy i", "if(if)name(iffy)name(i)");
    assert_scans(words, "a ?b", "name(a)E0101@?");
    assert_scans(words, "a\tb", "name(a)E0101@");
    assert_scans("Tokens dot = '.'; dots = '...';", ".....", "dots(...)dot(.)dot(.)");
    assert_scans("Tokens text = '<' ['a'..'z']* '>';", "<a><bc\n>", "text(<a>)E0101@<bc");
    assert_scans("Tokens some = 'a'*;", "aab", "some(aa)E0101@b");
}

static void test_character_sets(void) {
    const char *grammar = "Helpers vowel = ['a' + ['e' + 'i']];"
                          "Tokens low = [[0..'j'] - vowel]; high = [[0..0xffff] - ['b'..'y']];";
    assert_scans(grammar, "abij", "high(a)low(b)E0101@i");
    assert_scans(grammar, "djzé\xEF\xBF\xBFk",
                 "low(d)low(j)high(z)high(é)high(\xEF\xBF\xBF)E0101@k");
}

static void test_lexer_states(void) {
    assert_scans("States out, in; Tokens {out -> in, in -> out} bar = '|'; {in} x = 'a'; y = 'a';",
                 "a|a|a", "y(a)bar(|)x(a)bar(|)y(a)");
}

static void test_units_of_utf16(void) {
    assert_scans("Tokens any = [0..0xffff];", "€😀a", "any(€)any(😀)any()any(a)");
    assert_scans("Tokens face = '😀';", "😀😁", "face(😀)E0101@😁");
    assert_scans("Tokens high = 0xd83d;", "😀", "high(😀)E0101@");
}

static void test_saved_forms(void) {
    assert_scans("Tokens a = 'a'; end = 13 10;", "a\r\na\r\n?", "a(a)end(\n)a(a)end(\n)E0101@?");
    assert_scans("Tokens a = 'a'; cr = 13; lf = 10;", "\r\na\r", "cr(\n)lf()a(a)cr(\n)");
    assert_scans("Tokens a = 'a'; lf = 10;", "a\r\na", "a(a)lf(\n)a(a)W0804@");
    assert_scans("Tokens a = 'a';", "\357\273\277a", "a(a)W0804@");
    assert_draws("\357\273\277Tokens a = 'a';", "W0804@");
}

// With no memory of its failures, the scanner would take some 10^11 steps here.
static void test_stepping_back(void) {
    enum {
        LENGTH = 500000
    };
    g_auto(Built) built = build("Tokens one = 'a'; many = ('aaa')* 'b';");
    g_autofree char *letters = g_strnfill(LENGTH, 'a');
    g_autoptr(Source) source = source_of(letters);
    g_autoptr(GArray) tokens =
        built.sable->syntax.scan(&built.sable->syntax, source, built.diagnostics);
    g_assert_cmpuint(tokens->len, ==, LENGTH);

    // The first two runs fail at the very end, and must not keep the third from getting there.
    source->text[LENGTH - 3] = 'b';
    source->text[LENGTH - 2] = '\0';
    g_autoptr(GArray) few =
        built.sable->syntax.scan(&built.sable->syntax, source, built.diagnostics);
    g_assert_cmpuint(few->len, ==, (LENGTH - 3) % 3 + 1);
}

static void test_minimal_states(void) {
    static const struct {
        const char *grammar;
        uint32_t live_states;
    } cases[] = {
        {"Tokens t = ('a' | 'b')* 'abb';", 4},
        {"Tokens t = 'xab' | 'yab' | 'z' ('a' | 'a') 'b';", 4},
        {"Tokens t = 'xab'; u = 'yab';", 7},
        {"Tokens t = 'a' ('a' | 'aa' | 'aaa')*;", 2},
        {"Tokens t = 'a' | 'bcd' ['e' - 'e'];", 2},
        {"Helpers d = ['0'..'1']; Tokens t = d* '1' d d d d d;", 64},
        {"States p, q; Tokens {p -> q, q -> p} t = 'a';", 2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Built) built = build(cases[i].grammar);
        g_assert_cmpuint(built.sable->scanner->state_count - 1, ==, cases[i].live_states);
    }
}

static void test_samples_and_categories(void) {
    g_auto(Built) built = build("Helpers any = [0..0xffff]; Tokens a = 'a';"
                                "name = ['A'..'Z'] | ['a'..'z']+; number = ['0'..'9']+;"
                                "text = '\"' [any - '\"']+ '\"'; blank = 9 | 10 | ' '; face = '😀';"
                                "nul = 0; half = 0xd800; lost = 'b';");
    static const struct {
        const char *text;
        TokenCategory category;
    } expected[] = {
        {"a", CATEGORY_KEYWORD},      {"b", CATEGORY_NAME},         {"1", CATEGORY_LITERAL},
        {"\"a\"", CATEGORY_LITERAL},  {" ", CATEGORY_PUNCTUATION},  {"😀", CATEGORY_PUNCTUATION},
        {NULL, CATEGORY_PUNCTUATION}, {NULL, CATEGORY_PUNCTUATION}, {NULL, CATEGORY_PUNCTUATION},
    };
    const Sable *sable = built.sable;
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++) {
        g_autofree char *text =
            shortest_text_of_token(&sable->samples, &sable->grammar->tokens.items[i]);
        g_assert_cmpstr(text, ==, expected[i].text);
        g_assert_cmpint(sable->syntax.token_classes[FIRST_OWN_SYMBOL + i].category, ==,
                        expected[i].category);
    }
}

// Helpers h1 to hN, where each is `rule` with the one before it in the place of every '@'.
static void assert_chain_draws(const char *first, const char *rule, int count, const char *token,
                               const char *expected) {
    g_autoptr(GString) grammar = g_string_new(NULL);
    g_string_printf(grammar, "Helpers h0 = %s;", first);
    for (int i = 1; i <= count + 1; i++) {
        g_autofree char *previous = g_strdup_printf("h%d", i - 1);
        g_auto(GStrv) pieces = g_strsplit(i <= count ? rule : token, "@", -1);
        g_autofree char *regex = g_strjoinv(previous, pieces);
        if (i <= count) {
            g_string_append_printf(grammar, "h%d = %s;\n", i, regex);
        } else {
            g_string_append_printf(grammar, "Tokens fine = 'z'; t = %s; last = 'y';", regex);
        }
    }
    assert_draws(grammar->str, expected);
}

static void test_limits(void) {
    assert_chain_draws("'a'", "@ @", 14, "@", "");
    assert_chain_draws("'a'", "@ @", 15, "@", "E0801@t");
    assert_chain_draws("'a'", "@ @", 100, "@", "E0801@t");
    assert_chain_draws("()", "@ @", 100, "@ 'a'", "E0801@t");
    assert_chain_draws("'a'", "[@ + @]", 100, "@", "");
    assert_chain_draws("['a'..'b']", "@ h0", 40, "h0* 'a' @", "E0801@t");
}

static void test_warnings(void) {
    assert_draws("Tokens name = ['a'..'z']+; do = 'do'; do2 = 'do2';", "W0801@do");
    assert_draws("Tokens low = ['0'..'4']; high = ['5'..'9']; digit = ['0'..'9'];", "W0801@digit");
    assert_draws("Tokens none = ['a' - 'a'];", "W0801@none");
    assert_draws("Tokens number = ['0'..'9']*; sign = '-'?;", "W0802@number W0802@sign");
    assert_draws("Tokens text = '\"' [32..126]* '\"';", "W0803@text");
    assert_draws("Tokens note = '//' [0..127]* 10;", "W0803@note");
    assert_draws("Tokens note = '#' [32..126]* | '/*' [0..127]* '*/';", "W0803@note");
}

static void test_right_tokens(void) {
    assert_draws("States p, q; Tokens {p -> q} any = [0..127]; {q -> p} a = 'a';", "");
    assert_draws("Helpers all = [0..0xffff]; plain = [all - ['*' + '/']];"
                 "Tokens block = '/*' (plain | '/' | '*'+ plain)* '*'+ '/';"
                 "line = '//' [all - 10]* 10?; words = ['a'..'z']+ (' '+ ['a'..'z']+)*;"
                 "pascal = ''' ([all - '''] | ''' ''')* ''';"
                 "c = '\"' ([all - ['\"' + 92]] | 92 all)* '\"';",
                 "");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/scanner/longest-match", test_longest_match);
    g_test_add_func("/scanner/character-sets", test_character_sets);
    g_test_add_func("/scanner/lexer-states", test_lexer_states);
    g_test_add_func("/scanner/units-of-utf16", test_units_of_utf16);
    g_test_add_func("/scanner/saved-forms", test_saved_forms);
    g_test_add_func("/scanner/stepping-back", test_stepping_back);
    g_test_add_func("/scanner/minimal-states", test_minimal_states);
    g_test_add_func("/scanner/samples-and-categories", test_samples_and_categories);
    g_test_add_func("/scanner/limits", test_limits);
    g_test_add_func("/scanner/warnings", test_warnings);
    g_test_add_func("/scanner/right-tokens", test_right_tokens);
    return g_test_run();
}
