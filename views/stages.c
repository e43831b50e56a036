#include "views/stages.h"

static const struct {
    Stage stage;
    const char *flag;
    const char *title; // NULL unless it is a dump of a program
} names[] = {
    {STAGE_SCANNER, "scanner", NULL},
    {STAGE_GRAMMAR, "grammar", NULL},
    {STAGE_TOKENS, "tokens", N_("Tokens")},
    {STAGE_SCANNER_TRACE, "scanner-trace", NULL},
    {STAGE_TRACE, "trace", N_("Parse")},
    {STAGE_PARSE_TREE, "parse-tree", N_("Parse tree")},
    {STAGE_AST, "ast", N_("Typed tree")},
    {STAGE_SYMTAB, "symtab", N_("Symbols")},
    {STAGE_CHECK, "check", NULL},
    {STAGE_EMIT_C, "emit-c", N_("Emitted C")},
    {STAGE_BYTECODE, "bytecode", N_("Bytecode")},
    {STAGE_EXPLORE, "explore", NULL},
    {STAGE_COVERAGE, "coverage", N_("Coverage")},
    {STAGE_DESK_CHECK, "desk-check", NULL},
    {STAGE_INTERPRET, "interpret", NULL},
};

Stage stage_named(const char *flag) {
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_str_equal(flag, names[i].flag)) {
            return names[i].stage;
        }
    }
    return STAGE_NONE;
}

void list_stages(Json *json, Locale locale, StageSet stages) {
    json_open_array(json, "stages");
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (names[i].title && (stages & names[i].stage)) {
            // With no symbols, there are no types.
            const bool is_untyped = names[i].stage == STAGE_AST && !(stages & STAGE_SYMTAB);
            json_open_object(json, NULL);
            json_string(json, "flag", names[i].flag);
            json_string(json, "title",
                        translate(locale, is_untyped ? N_("Abstract tree") : names[i].title));
            json_close_object(json);
        }
    }
    json_close_array(json);
}
