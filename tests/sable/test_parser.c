// The parser of a SableCC grammar: its verdict, its errors, its trees and its limits. Each verdict
// and tree here, except at a limit, is what SableCC 3.7 gives.
#include "sable/sable.h"

#define LETTERS "Tokens a='a'; b='b'; c='c'; x='x'; y='y'; z='z'; w='w';\nProductions "

// Nodes as `AName(child child)`, and tokens as their text.
static void write_tree(GString *out, const Source *source, const TreeNode *node) {
    if (node->token) {
        g_string_append_len(out, source->text + node->span.start,
                            (gssize)(node->span.end - node->span.start));
        return;
    }
    g_string_append_printf(out, "%s(", tree_class_name(node));
    for (const TreeNode *child = node->first_child; child; child = child->next_sibling) {
        g_assert_true(child->parent == node);
        g_string_append(out, child == node->first_child ? "" : " ");
        write_tree(out, source, child);
    }
    g_string_append_c(out, ')');
}

// A grammar, and a program that has been taken through it.
typedef struct {
    Source *grammar, *program;
    Diagnostics *diagnostics;
    Sable *sable;
    Arena arena;
    const TreeNode *tree;
} Run;

static void run_clear(Run *run) {
    arena_clear(&run->arena);
    sable_free(run->sable);
    diagnostics_free(run->diagnostics);
    source_free(run->program);
    source_free(run->grammar);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

static Run run_program(const char *grammar, const char *program) {
    Run run = {
        .grammar = source_new("g.sable", grammar, strlen(grammar)),
        .program = source_new("program", program, strlen(program)),
        .diagnostics = diagnostics_new(LOCALE_ENGLISH),
    };
    run.sable = sable_build(run.grammar, run.diagnostics);
    const Syntax *syntax = &run.sable->syntax;
    g_autoptr(GArray) steps = g_array_new(false, false, sizeof(ParseStep));
    if (syntax->parse && syntax->parse(syntax, run.program, run.diagnostics, steps)) {
        run.tree = tree_build(&run.arena, run.sable->parser, steps);
    }
    return run;
}

static const Diagnostic *first_with_code(const Run *run, DiagnosticCode code) {
    for (guint i = 0; i < run->diagnostics->items->len; i++) {
        const Diagnostic *each = &g_array_index(run->diagnostics->items, Diagnostic, i);
        if (each->code == code) {
            return each;
        }
    }
    return NULL;
}

// The tree; or the syntax error, with its offset; or why the grammar is refused.
static char *outcome(const char *grammar, const char *program) {
    g_auto(Run) run = run_program(grammar, program);
    const Diagnostic *limit = first_with_code(&run, CODE_PARSER_TOO_LARGE);
    const Diagnostic *error = first_with_code(&run, CODE_UNEXPECTED_TOKEN);
    GString *out = g_string_new(NULL);
    if (first_with_code(&run, CODE_INLINING_CRASHES)) {
        g_string_append(out, "SableCC crashes");
    } else if (run.tree) {
        write_tree(out, run.program, run.tree);
    } else if (limit) {
        g_string_append(out, limit->message);
    } else if (error) {
        g_string_printf(out, "%u: %s", error->span.start, error->message);
    } else if (run.sable->parser && run.sable->parser->has_conflicts) {
        g_assert_cmpuint(run.diagnostics->error_count, >, 0);
        g_string_append(out, "conflict");
    }
    return g_string_free(out, false);
}

static void assert_outcome(const char *grammar, const char *program, const char *expected) {
    g_autofree char *got = outcome(grammar, program);
    g_assert_cmpstr(got, ==, expected);
}

typedef struct {
    const char *name;
    const char *grammar;
    const char *program;
    const char *outcome;
} Case;

#define CALLS                                                                                      \
    LETTERS "s = a first? more* c {-> New s([first.n, more.n], c, [first.b, more.b])};"            \
            "first {-> n b?} = n b? {-> n b};"                                                     \
            "more {-> n* b*} = {one} x n b* {-> [n] [b]} | {none} y {-> [] []}"                    \
            "               | {made} w {-> [New n(Null), New n(Null)] []};"                        \
            "n = z;"                                                                               \
            "Abstract Syntax Tree s = n* c b*; n = z?;"

// In both, p has to be inlined.
#define P_AND_TREE                                                                                 \
    "p {-> [list]:n* [item]:n} = a {-> [New n([New n([])])] New n([])};"                           \
    "Abstract Syntax Tree n = n*;"
#define PAIR(list)                                                                                 \
    LETTERS "s {-> n} = {one} p x b {-> New n(" list ")} | {two} a x c {-> New n([])};" P_AND_TREE
#define DROPPED(more)                                                                              \
    LETTERS "s {-> n} = {one} q x b {-> New n([])} | {two} a x c {-> New n([])}" more ";"          \
            "q {-> n*} = p {-> [p.list, New n([p.item])]};" P_AND_TREE

static const Case cases[] = {
    {"optional-and-lists", LETTERS "s = a? b* p+; p = x y?;", "bbxyx", "AS(b b AP(x y) AP(x))"},
    {"all-absent", LETTERS "s = a? b*;", "", "AS()"},
    {"optional-needs-no-early-choice", LETTERS "s = {one} a? x b | {two} y? x c;", "xc",
     "ATwoS(x c)"},
    {"lists-of-one-item-are-shared", LETTERS "s = {one} a* x b | {two} a+ x c;", "aaxc",
     "ATwoS(a a x c)"},
    {"two-optionals-alike", LETTERS "s = a? [u]:a?;", "", "conflict"},
    {"two-lists-alike", LETTERS "s = a* [u]:a*;", "", "conflict"},
    {"operator-with-no-level", LETTERS "s = {two} [l]:s x [r]:s | {one} a;", "", "conflict"},
    {"cycle", LETTERS "s = {u} p | {v} a; p = s;", "", "conflict"},

    {"inlined", LETTERS "s = {one} p x b | {two} q x c; p = a; q = a;", "axc", "ATwoS(AQ(a) x c)"},
    {"inlined-twice-over", LETTERS "s = {one} p x b | {two} a x c; p = q; q = a y?;", "axb",
     "AOneS(AP(AQ(a)) x b)"},
    {"inlined-empty", LETTERS "s = {one} p x [q]:p b | {two} x c; p = ;", "xb",
     "AOneS(AP() x AP() b)"},
    {"inlined-in-a-list", LETTERS "s = {one} p x b | {two} a x c | {list} y p+; p = a;", "yaa",
     "AListS(y AP(a) AP(a))"},
    {"recursive-is-not-inlined", LETTERS "s = {one} p x b | {two} a x c; p = {u} a | {v} b p;", "",
     "conflict"},
    {"list-is-not-inlined", LETTERS "s = {one} a+ x b | {two} a x c;", "", "conflict"},
    {"twenty-rules-are-inlined",
     LETTERS "s = {one} p x b | {two} a x c; p = {u} a b? c? y? z? | {v} w b? c?;", "axb",
     "AOneS(AUP(a) x b)"},
    {"twenty-one-are-not",
     LETTERS "s = {one} p x b | {two} a x c; p = {u} a b? c? y? z? | {v} w b? c? | {k} y;", "",
     "conflict"},
    // Inlined first, the inner production gives the outer one too many rules. Only names differ.
    {"outer-is-inlined-first",
     LETTERS
     "s = {one} p x b | {two} q x c; p = {u} a | {v} y q [r]:q [t]:q; q = {u} a | {v} z w?;",
     "axb", "AOneS(AUP(a) x b)"},
    {"inner-is-inlined-first",
     LETTERS
     "s = {one} q x b | {two} p x c; q = {u} a | {v} y p [r]:p [t]:p; p = {u} a | {v} z w?;",
     "", "conflict"},

    {"transformations", CALLS, "azbxzbbywc", "AS(AN(z) AN(z) AN() AN() c b b b)"},
    {"transformations-of-absent-elements", CALLS, "ac", "AS(c)"},
    {"transformations-in-line",
     LETTERS "s = {one} p x b {-> New s(p.y, p.a)} | {two} a x c {-> New s(Null, a)};"
             "p {-> a y?} = a y? {-> a y};"
             "Abstract Syntax Tree s = y? a;",
     "ayxb", "AS(y a)"},

    {"list-then-item-in-line", PAIR("[p.list, p.item]"), "", "SableCC crashes"},
    {"list-then-new-in-line", PAIR("[p.list, New n([p.item])]"), "", "SableCC crashes"},
    {"item-then-list-in-line", PAIR("[p.item, p.list]"), "axb", "AN(AN() AN(AN()))"},
    {"list-then-new-in-a-dropped-result", DROPPED(""), "axb", "AN()"},
    {"list-then-new-in-a-list-of-them", DROPPED("| {all} y q+ {-> New n([])}"), "",
     "SableCC crashes"},

    {"one-expected", LETTERS "s = a b;", "ac", "1: expected b, but found c 'c'"},
    {"several-expected", LETTERS "s = a b? c? x?;", "aa",
     "1: expected b, c, x or the end of the file, but found a 'a'"},
    {"early-end", LETTERS "s = a b;", "a", "1: expected b, but found the end of the file"},
    {"only-what-this-context-allows", LETTERS "s = {u} a p x | {v} b p y; p = c w?;", "acy",
     "2: expected x or w, but found y 'y'"},
    {"text-that-cannot-be-seen", "Tokens a = 'a'; eol = 10; Productions s = a;", "\n",
     "0: expected a, but found eol"},

    {"empty-first-hides-a-conflict", LETTERS "s = {u} p q | {v} a x; p = r x; r = a; q = q c;",
     "ax", "AVS(a x)"},
    {"empty-first-is-never-read", LETTERS "s = p q; p = a b; q = q c;", "abc",
     "2: did not expect c 'c' here"},
    {"empty-first-and-a-default-reduction",
     LETTERS "s = {u} p q | {v} e x; p = e y; e = ; q = q c;", "y",
     "1: did not expect the end of the file here"},
    {"empty-first-and-an-empty-rule",
     LETTERS "s = p q; p = {u} a e x | {v} a x; e = {u} | {v} b e; q = q c;", "axc",
     "2: did not expect c 'c' here"},
};

static void test_case(gconstpointer data) {
    const Case *each = data;
    assert_outcome(each->grammar, each->program, each->outcome);
}

static void test_inlined_start(void) {
    g_auto(Run) run = run_program(LETTERS "s = {u} a | {v} b p; p = {u} s x b | {v} a x c;", "a");
    g_assert_nonnull(first_with_code(&run, CODE_START_INLINED));
    g_assert_nonnull(first_with_code(&run, CODE_UNEXPECTED_TOKEN));
}

static void test_inlined_start_that_leaves_no_root(void) {
    g_auto(Run) run = run_program(LETTERS "s = {u} a {-> New s()} | {v} b p {-> New s()};"
                                          "p {->} = {u} s x b {->} | {v} a x c {->};"
                                          "Abstract Syntax Tree s = ;",
                                  "axc");
    g_assert_cmpuint(run.diagnostics->error_count, ==, 0);
    g_assert_null(run.tree);
}

// SableCC builds a parser for this, which never stops.
static void test_cycle_before_an_empty_first_set(void) {
    assert_outcome(LETTERS "s = p q; p = b u e x; u = v; v = {u} u | {a} a; e = ; q = q c;", "bax",
                   "conflict");
}

static void test_spans_and_elements(void) {
    g_auto(Run) run = run_program("Tokens a='a'; b='b'; c='c'; blank=' '; Ignored Tokens blank;"
                                  "Productions s = a [empty]:e [pair]:p; e = ; p = e b c;",
                                  " a  b c ");
    g_assert(run.tree);
    const TreeNode *empty = run.tree->first_child->next_sibling;
    const TreeNode *pair = empty->next_sibling;
    g_autofree char *spans =
        g_strdup_printf("%u-%u %s %u-%u %s %u-%u", run.tree->span.start, run.tree->span.end,
                        element_name(empty->element).text, empty->span.start, empty->span.end,
                        element_name(pair->element).text, pair->span.start, pair->span.end);
    g_assert_cmpstr(spans, ==, "1-7 empty 2-2 pair 4-7");
}

// Recursion as deep as this would overflow the C stack.
static void test_long_programs(void) {
    static const char *const grammars[] = {
        LETTERS "s = a*;",
        LETTERS "s = {more} s a | {one} a;",
        LETTERS "s = {more} a s | {one} a;",
        LETTERS "s = l {-> New s([l.a])}; l {-> a*} = {more} a l {-> [a, l.a]} | {none} {-> []};"
                "Abstract Syntax Tree s = a*;",
    };
    const uint32_t length = 200000;
    g_autofree char *program = g_strnfill(length, 'a');
    for (size_t i = 0; i < G_N_ELEMENTS(grammars); i++) {
        g_auto(Run) run = run_program(grammars[i], program);
        uint32_t token_count = 0;
        for (const TreeNode *node = run.tree; node;) {
            if (node->first_child) {
                node = node->first_child;
                continue;
            }
            g_assert_cmpuint(node->span.start, ==, token_count++);
            while (node && !node->next_sibling) {
                node = node->parent;
            }
            node = node ? node->next_sibling : NULL;
        }
        g_assert_cmpuint(token_count, ==, length);
    }
}

// In `pattern`, # stands for each number below `count` in turn, and @ for the one after it.
static char *repeated(const char *before, const char *pattern, int count, const char *after) {
    GString *text = g_string_new(before);
    for (int i = 0; i < count; i++) {
        for (const char *c = pattern; *c; c++) {
            if (*c == '#' || *c == '@') {
                g_string_append_printf(text, "%d", i + (*c == '@'));
            } else {
                g_string_append_c(text, *c);
            }
        }
    }
    return g_string_free(g_string_append(text, after), false);
}

static void assert_refused(char *grammar, const char *message) {
    assert_outcome(grammar, "", message);
    g_free(grammar);
}

static void test_limits_of_rules(void) {
    static const char too_large[] = "this alternative makes the grammar too large";
    assert_refused(repeated(LETTERS "s =", " [e#]:a?", 30, ";"), too_large);
    assert_refused(repeated(LETTERS "s =", " [e#]:a*", 70, ";"), too_large);
    assert_refused(repeated(LETTERS, "p# = p@;", 3000, "p3000 = a;"),
                   "the grammar has more than 3000 tokens and productions");
    assert_refused(repeated(LETTERS, "p# = [l]:p@ [r]:p@;", 40, "p40 = ;"),
                   "'p0' makes a tree of more than 1000 nodes from the empty text");
    assert_refused(
        repeated(LETTERS "s = {one} a x c | {two} p x b", " [e#]:p", 30, "; p = {u} a | {v} y;"),
        "the grammar has conflicts, and grows too large when productions are put in line to "
        "settle them");
}

// Production i reads any letters but its own, so a state is a set of the letters seen so far.
static void test_limit_of_states(void) {
    const int count = 16;
    g_autofree char *tokens = repeated("Tokens ", "t# = 't#';", count, "Productions s = {none}");
    g_autofree char *head = repeated(tokens, " | {k#} p#", count, ";");
    GString *grammar = g_string_new(head);
    for (int i = 0; i < count; i++) {
        g_string_append_printf(grammar, "p%d = {end} t%d", i, i);
        for (int other = 0; other < count; other++) {
            if (other != i) {
                g_string_append_printf(grammar, " | {k%d} t%d p%d", other, other, i);
            }
        }
        g_string_append_c(grammar, ';');
    }
    assert_refused(g_string_free(grammar, false),
                   "the parser of this grammar would have too many states, or too large ones");
}

// Each of 1,400 tokens is a new look-ahead for a chain of 1,400 productions.
static void test_deep_closure_with_an_empty_first_set(void) {
    g_autofree char *tokens =
        repeated("Tokens ", "t# = 't#';", 1400, "Productions s = {u} p0 | {v} q; q = q t0;");
    g_autofree char *chain = repeated(tokens, "p# = p@;", 1400, "p1400 = {one} t0");
    g_autofree char *grammar = repeated(chain, " | {k#} p0 t#", 1400, ";");
    g_auto(Run) run = run_program(grammar, "t0t7");
    g_assert_nonnull(run.tree);
}

// One state would have 200 reductions on each of 400 tokens.
static void test_limit_of_actions(void) {
    g_autofree char *tokens = repeated("Tokens ", "t# = 't#';", 400, "Productions s = p q; q = ");
    g_autofree char *head = repeated(tokens, "{k#} t# | ", 400, "{none}; p = ");
    assert_refused(repeated(head, "{k#} | ", 199, "{last};"),
                   "the parser of this grammar would have too many states, or too large ones");
}

// The search for useless productions takes quadratic time, so it is left out past the limit.
static void test_no_warnings_past_the_limit(void) {
    g_autofree char *grammar = repeated(LETTERS, "p# = a;", 3001, "");
    g_auto(Run) run = run_program(grammar, "");
    g_assert_nonnull(first_with_code(&run, CODE_PARSER_TOO_LARGE));
    g_assert_null(first_with_code(&run, CODE_UNREACHED_PRODUCTION));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/parser/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/parser/inlined-start", test_inlined_start);
    g_test_add_func("/parser/cycle-before-empty-first", test_cycle_before_an_empty_first_set);
    g_test_add_func("/parser/inlined-start-no-root", test_inlined_start_that_leaves_no_root);
    g_test_add_func("/parser/spans-and-elements", test_spans_and_elements);
    g_test_add_func("/parser/long-programs", test_long_programs);
    g_test_add_func("/parser/limits-of-rules", test_limits_of_rules);
    g_test_add_func("/parser/limit-of-states", test_limit_of_states);
    g_test_add_func("/parser/limit-of-actions", test_limit_of_actions);
    g_test_add_func("/parser/deep-closure", test_deep_closure_with_an_empty_first_set);
    g_test_add_func("/parser/no-warnings-past-the-limit", test_no_warnings_past_the_limit);
    return g_test_run();
}
