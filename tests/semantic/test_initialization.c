// The one-pass initialization analysis, against a textbook fixed point on random procedures.
#include "languages/registry.h"
#include "semantic/check.h"

enum {
    PROGRAM_COUNT = 5000,
    SEED = 1,
    DEPTH = 4,
    MAX_STATEMENTS = 2 << DEPTH,
};

// A set of what the variable `x` can be at some point.
typedef enum {
    UNASSIGNED = 1,
    ASSIGNED = 2,
    EITHER = UNASSIGNED | ASSIGNED,
} States;

typedef enum {
    READ,
    ASSIGN,
    OTHER,
    SEQUENCE,
    CHOICE,
    LOOP,
    FORM_COUNT
} Form;

// A tree in an array: the parts of statement `i` are at 2i and 2i + 1.
typedef struct {
    Form forms[MAX_STATEMENTS];
    States seen[MAX_STATEMENTS];
} Body;

static void invent(Body *body, size_t at, GRand *random, GString *text) {
    static const char *const pieces[FORM_COUNT][3] = {
        [READ] = {"imprima(x);"},
        [ASSIGN] = {"x << 1;"},
        [OTHER] = {"imprima(0);"},
        [SEQUENCE] = {"comece ", " ", " termine"},
        [CHOICE] = {"se (b) ", " senao ", ""},
        [LOOP] = {"enquanto (leia()) comece ", " ", " termine"},
    };
    const bool is_leaf = 2 * at >= MAX_STATEMENTS;
    const Form form = (Form)g_rand_int_range(random, 0, is_leaf ? SEQUENCE : FORM_COUNT);
    body->forms[at] = form;
    g_string_append(text, pieces[form][0]);
    for (size_t part = 0; form >= SEQUENCE && part < 2; part++) {
        invent(body, 2 * at + part, random, text);
        g_string_append(text, pieces[form][part + 1]);
    }
}

static States follow(Body *body, size_t at, States states) {
    body->seen[at] |= states;
    switch (body->forms[at]) {
    case ASSIGN:
        return ASSIGNED;
    case SEQUENCE:
        return follow(body, 2 * at + 1, follow(body, 2 * at, states));
    case CHOICE:
        return follow(body, 2 * at, states) | follow(body, 2 * at + 1, states);
    case LOOP:
        for (States before = 0; states != before;) {
            before = states;
            states |= follow(body, 2 * at + 1, follow(body, 2 * at, states));
        }
        return states;
    default:
        return states;
    }
}

static bool some_read_sees(const Body *body, States states) {
    for (size_t at = 1; at < MAX_STATEMENTS; at++) {
        if (body->forms[at] == READ && body->seen[at] == states) {
            return true;
        }
    }
    return false;
}

static const char *expected_code(Body *body) {
    follow(body, 1, UNASSIGNED);
    if (some_read_sees(body, UNASSIGNED)) {
        return diagnostic_code_id(CODE_UNASSIGNED);
    }
    return some_read_sees(body, EITHER) ? diagnostic_code_id(CODE_MAYBE_UNASSIGNED) : "none";
}

static const char *reported_code(const GString *text) {
    g_autoptr(Source) source = source_new("test.srptl", text->str, text->len);
    g_autoptr(Unit) unit = unit_new(&sarapatel_language, source, LOCALE_ENGLISH);
    analyse_unit(unit, COMMENTS_FLAT, &(Analysis){0});
    const GArray *items = unit->diagnostics->items;
    g_assert_cmpuint(items->len, <=, 1);
    return items->len > 0 ? diagnostic_code_id(g_array_index(items, Diagnostic, 0).code) : "none";
}

static void test_agrees_with_fixed_point(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int i = 0; i < PROGRAM_COUNT; i++) {
        Body body = {0};
        g_autoptr(GString) text =
            g_string_new(">> procedimento: p(booleano b) comece var: inteiro x; ");
        invent(&body, 1, random, text);
        g_string_append(text, " x << 0; termine");
        if (!g_str_equal(reported_code(text), expected_code(&body))) {
            g_error("expected %s for: %s", expected_code(&body), text->str);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/initialization/agrees-with-fixed-point", test_agrees_with_fixed_point);
    return g_test_run();
}
