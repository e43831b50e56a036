// The steps from a grammar's text to a Syntax: read it, check it, build its scanner, build its
// parser, and explain its conflicts. A step runs only if the parts that it needs have no errors.
#include "sable/sable.h"

#include "sable/checks/checks.h"
#include "sable/conflicts/conflicts.h"
#include "sable/notation/notation.h"
#include "sable/parser/parse.h"
#include "sable/scanner/scanner.h"
#include "sable/scanner/warnings.h"

static GArray *scan(const Syntax *syntax, Source *source, Diagnostics *diagnostics) {
    const Sable *sable = (const Sable *)syntax;
    GArray *tokens = scanner_run(sable->scanner, source, SCAN_WITHOUT_IGNORED, diagnostics);
    const Token last = g_array_index(tokens, Token, tokens->len - 1);
    if (last.symbol == SYMBOL_INVALID_TOKEN) {
        report_invalid_token(source, last, diagnostics);
    }
    return g_array_set_size(tokens, tokens->len - 1);
}

static bool parse(const Syntax *syntax, Source *source, Diagnostics *diagnostics, GArray *steps) {
    const Sable *sable = (const Sable *)syntax;
    g_autoptr(GArray) array =
        scanner_run(sable->scanner, source, SCAN_WITHOUT_IGNORED, diagnostics);
    const Token *tokens = (const Token *)array->data;
    const LrOutcome outcome = parse_tokens(sable->parser, source, tokens, steps, diagnostics);
    if (tokens[outcome.position].symbol == SYMBOL_INVALID_TOKEN) {
        report_invalid_token(source, tokens[outcome.position], diagnostics);
    }
    return outcome.is_accepted;
}

// A grammar does not say what its tokens are for, so this guesses from a sample of each.
static TokenCategory category_of(const Sable *sable, const TokenDefinition *token) {
    g_autofree char *sample =
        sable->scanner ? shortest_text_of_token(&sable->samples, token) : NULL;
    const bool is_word = sample && (g_unichar_isalpha(g_utf8_get_char(sample)) || *sample == '_');
    const Regex *regex = &token->regex;
    while (regex->kind == REGEX_CHOICE) {
        regex = regex->parts.items;
    }
    if (regex->kind == REGEX_STRING ||
        (regex->kind == REGEX_RANGE && regex->first == regex->last)) {
        return is_word ? CATEGORY_KEYWORD : CATEGORY_PUNCTUATION;
    }
    return is_word ? CATEGORY_NAME : CATEGORY_LITERAL;
}

static const TokenClass *token_classes(Sable *sable) {
    TokenClass *classes =
        ARENA_ARRAY(&sable->arena, TokenClass, FIRST_OWN_SYMBOL + sable->grammar->tokens.count);
    classes[SYMBOL_END_OF_FILE] = (TokenClass){.name = "EOF", .is_shown_as_its_text = true};
    classes[SYMBOL_ERROR_TOKEN] = (TokenClass){.name = "$error"};
    classes[SYMBOL_INVALID_TOKEN] = (TokenClass){.name = "$invalid"};
    FOR_EACH (const TokenDefinition, token, sable->grammar->tokens) {
        classes[symbol_of_token(token)] =
            (TokenClass){token->name.text, category_of(sable, token), .span = token->span};
    }
    return classes;
}

Sable *sable_build(Source *source, Diagnostics *diagnostics) {
    Sable *sable = g_new0(Sable, 1);
    warn_of_encoding(source, diagnostics);
    Grammar *grammar = sable->grammar = grammar_read(source, diagnostics);
    grammar_check(grammar, diagnostics);

    if (grammar->tokens_are_sound) {
        sable->scanner = scanner_build(grammar, diagnostics);
    }
    if (sable->scanner) {
        sable->samples = shortest_texts_find(sable->scanner, &sable->arena);
        warn_of_tokens(sable->scanner, &sable->samples, diagnostics);
    }
    if (grammar->productions_are_sound && grammar->productions.count > 0) {
        sable->parser = parser_tables_build(grammar, diagnostics);
    }
    if (sable->parser && sable->parser->has_conflicts) {
        report_conflicts(sable->parser, sable->scanner, &sable->samples, diagnostics);
    }

    const bool can_parse = sable->scanner && sable->parser && !sable->parser->has_conflicts &&
                           grammar->transformations_are_sound;
    sable->syntax = (Syntax){
        .name = source->path,
        .title = source->path,
        .grammar = source,
        .token_classes = token_classes(sable),
        .automaton = sable->parser ? &sable->parser->automaton : NULL,
        .scan = sable->scanner ? scan : NULL,
        .parse = can_parse ? parse : NULL,
    };
    return sable;
}

void sable_free(Sable *sable) {
    g_clear_pointer(&sable->parser, parser_tables_free);
    g_clear_pointer(&sable->scanner, dfa_free);
    grammar_free(sable->grammar);
    arena_clear(&sable->arena);
    g_free(sable);
}
