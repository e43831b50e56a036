// The wording of syntax errors. A message states the rule of the notation that holds at the place
// of the error, which follows from the section and from the innermost bracket that is open.
#include "sable/notation/reader.h"

static const Lexeme *start_of_definition(const Reader *reader, const Lexeme *at) {
    while (at > reader->lexemes.items && at[-1].kind != LEXEME_SEMICOLON &&
           !is_heading(at[-1].kind)) {
        at--;
    }
    return at;
}

// The bracket that closes `kind`, or LEXEME_END if `kind` is not an opening bracket.
static LexemeKind closer_of(LexemeKind kind) {
    switch (kind) {
    case LEXEME_OPEN_BRACE:
    case LEXEME_OPEN_TRANSFORMATION:
        return LEXEME_CLOSE_BRACE;
    case LEXEME_OPEN_BRACKET:
        return LEXEME_CLOSE_BRACKET;
    case LEXEME_OPEN_PARENTHESIS:
        return LEXEME_CLOSE_PARENTHESIS;
    default:
        return LEXEME_END;
    }
}

static bool is_closer(LexemeKind kind) {
    return kind == LEXEME_CLOSE_BRACE || kind == LEXEME_CLOSE_BRACKET ||
           kind == LEXEME_CLOSE_PARENTHESIS;
}

// What surrounds a lexeme, in its definition.
typedef struct {
    const Lexeme *at;
    const Lexeme *opener; // the innermost bracket that is still open, or NULL
    bool is_after_equals;
    bool is_in_transformation;
} Place;

static Place place_of(const Reader *reader, const Lexeme *at) {
    Place place = {.at = at};
    uint32_t closed = 0;
    for (const Lexeme *start = start_of_definition(reader, at); at-- > start;) {
        if (at->kind == LEXEME_EQUALS ||
            (at->kind == LEXEME_BAR && holds_productions(at->section))) {
            place.is_after_equals = true;
            break;
        }
        if (is_closer(at->kind)) {
            closed++;
        } else if (closer_of(at->kind) && closed > 0) {
            closed--;
        } else if (closer_of(at->kind)) {
            place.opener = place.opener ? place.opener : at;
            place.is_in_transformation |= at->kind == LEXEME_OPEN_TRANSFORMATION;
        }
    }
    return place;
}

static bool is_inside(Place place, LexemeKind opener) {
    return place.opener && place.opener->kind == opener;
}

static bool is_repetition(LexemeKind kind) {
    return kind == LEXEME_QUESTION || kind == LEXEME_STAR || kind == LEXEME_PLUS;
}

static const char *hint_for_token(const Reader *reader, Place place) {
    const Lexeme *at = place.at;
    if (is_inside(place, LEXEME_OPEN_BRACE) && at->section == LEXEME_TOKENS) {
        return N_("a token's states come before its name, as in {code, text -> code} name = 'x';");
    }
    if (!place.is_after_equals) {
        return N_("a definition is one name, '=' and an expression, as in plus = '+';");
    }
    if (is_inside(place, LEXEME_OPEN_BRACKET)) {
        return N_("square brackets hold a range of two characters, as in ['a'..'z'], or exactly "
                  "two sets, as in [x + y] or [[x + y] - z]");
    }
    if (at->kind == LEXEME_DOTS) {
        return N_("a range goes between square brackets, as in ['a'..'z']");
    }
    if (at->kind == LEXEME_MINUS && at[-1].kind != LEXEME_EQUALS) {
        return N_("a difference of sets goes between square brackets, as in [x - y]");
    }
    if (is_repetition(at->kind) && is_repetition(at[-1].kind)) {
        return N_("a part takes only one of '?', '*' and '+', and parts follow each other with no "
                  "sign between them");
    }
    if (*text_at(reader, at->span) == '/' && at[-1].kind != LEXEME_EQUALS) {
        return N_("SableCC has no look-ahead in tokens, and the character itself is written '/'");
    }
    return N_("the characters of a token go between single quotes, as in plus = '+';");
}

static const char *hint_for_transformation(Place place) {
    if (!place.is_after_equals) {
        return N_("a production lists what it yields with spaces between, as in list {-> exp*} =");
    }
    if (place.at->kind == LEXEME_OPEN_PARENTHESIS) {
        return N_("a node is built with 'New', as in New exp.sum(left, right)");
    }
    if (is_repetition(place.at->kind)) {
        return N_("an alternative's transformation has no '?', '*' or '+'; a list is written "
                  "[first, rest]");
    }
    if (is_inside(place, LEXEME_OPEN_TRANSFORMATION)) {
        return N_("a transformation holds terms with spaces between, such as name, name.part, "
                  "[name], Null or New exp.sum(left, right)");
    }
    return N_("terms in brackets have commas between them, as in New exp.call(name, [first, "
              "rest.exp])");
}

static const char *hint_for_production(Place place) {
    const Lexeme *at = place.at;
    if (!place.is_after_equals && at->kind == LEXEME_OPEN_BRACE) {
        return N_("braces before a production's '=' hold an arrow and what it yields, as in term "
                  "{-> exp} =");
    }
    if (!place.is_after_equals) {
        return N_("a production is one name, '=' and its alternatives, as in sign = {up} plus | "
                  "{down} minus;");
    }
    if (is_inside(place, LEXEME_OPEN_BRACKET) || at[-1].kind == LEXEME_CLOSE_BRACKET ||
        at[-1].kind == LEXEME_COLON || at->kind == LEXEME_COLON) {
        return N_("an element is named as in [left]:exp, and is made optional as in exp?");
    }
    if (is_inside(place, LEXEME_OPEN_BRACE) || at->kind == LEXEME_OPEN_BRACE) {
        return N_("braces hold the one name of an alternative, right after its '=' or '|'; an "
                  "element is repeated as in exp*");
    }
    if (at[-1].kind == LEXEME_CLOSE_BRACE && at[-3].kind != LEXEME_OPEN_BRACE) {
        return N_("a transformation ends its alternative, so '|' or ';' comes next");
    }
    if (at->kind == LEXEME_ARROW) {
        return N_("a transformation goes between braces, as in {-> exp}");
    }
    if (is_repetition(at->kind)) {
        return N_("an element takes one '?', '*' or '+', right after its name");
    }
    return N_("an alternative holds only the names of tokens and productions, or nothing at all");
}

static const char *hint_at(const Reader *reader, Place place, DiagnosticCode *code) {
    *code = CODE_DEFINITION_FORM;
    switch (place.at->section) {
    case LEXEME_PACKAGE:
        return N_("the package is Java names with dots between them, as in Package my.compiler;");
    case LEXEME_STATES:
    case LEXEME_IGNORED:
        return N_("this section is one list of names, with commas between them and ';' at the end");
    case LEXEME_HELPERS:
    case LEXEME_TOKENS:
        return hint_for_token(reader, place);
    case LEXEME_PRODUCTIONS:
    case LEXEME_ABSTRACT:
        *code = place.is_in_transformation ? CODE_TRANSFORMATION_FORM : CODE_PRODUCTION_FORM;
        return place.is_in_transformation ? hint_for_transformation(place)
                                          : hint_for_production(place);
    default:
        *code = CODE_SECTIONS;
        return N_("everything in a grammar comes under a heading, such as 'Package', 'Helpers' or "
                  "'Tokens'");
    }
}

// Whether the definition or the alternative ends here, or an outer bracket does.
static bool is_left_open(Place place) {
    const LexemeKind kind = place.at->kind;
    return place.opener && (kind == LEXEME_SEMICOLON ||
                            (is_closer(kind) && kind != closer_of(place.opener->kind)) ||
                            (kind == LEXEME_BAR && place.is_in_transformation));
}

static void mark_as_incomplete(Reader *reader) {
    if (reader->production) {
        reader->production->is_incomplete = true;
    }
}

// Bison calls this, with a message that says only "syntax error".
void sable_error(const Span *span, Reader *reader, const char *message) {
    (void)message;
    mark_as_incomplete(reader);
    Diagnostics *diagnostics = reader->diagnostics;
    const Lexeme *at = &reader->lexemes.items[reader->next - 1];
    if (at->kind == LEXEME_REFUSED || diagnostics->has_dropped_errors) {
        return;
    }
    const Place place = place_of(reader, at);
    if (reader->production && !place.is_after_equals) {
        reader->production->name.is_guessed = true; // it may be no definition at all
    }
    DiagnosticCode code = CODE_DEFINITION_FORM;
    const char *hint = translate(diagnostics->locale, hint_at(reader, place, &code));
    if (is_left_open(place)) {
        report(diagnostics, code, place.opener->span, "this '%s' is not closed",
               copy_text(reader, place.opener->span));
    } else if (is_closer(at->kind) && !place.opener) {
        report(diagnostics, code, *span, "this '%s' closes nothing", copy_text(reader, *span));
    } else if (at->kind == LEXEME_SEMICOLON) {
        diagnostics_withdraw(diagnostics, *span); // this error replaces that of the missing ';'
        report(diagnostics, code, *span, "this ends too soon: %s", hint);
    } else {
        const bool is_quoted = *text_at(reader, *span) == '\'';
        const Span shown = {span->start + is_quoted, span->end - is_quoted};
        report(diagnostics, code, *span, "'%s' cannot stand here: %s", copy_text(reader, shown),
               hint);
    }
}

// Records the names that a skipped definition may define, so that the checks do not call them
// undefined. `end` is the definition's ';'.
void skip_definition(Reader *reader, Span end) {
    const Lexeme *last = &reader->lexemes.items[reader->next - 1];
    while (last->span.start > end.start) {
        last--;
    }
    for (const Lexeme *at = start_of_definition(reader, last);
         at < last && at->kind != LEXEME_EQUALS; at++) {
        if (is_word(at)) {
            APPEND(reader->arena, reader->grammar->unread_names, word_of(reader, at));
        }
    }
    reader->production = NULL;
    reader->grammar->has_unread_definitions = true;
}

// ---- Mistakes that the scanner and the parser have a rule for

void report_invisible(Reader *reader, Span span) {
    const gunichar character = g_utf8_get_char(text_at(reader, span));
    report(reader->diagnostics, CODE_GRAMMAR_INVISIBLE, span,
           "there is an invisible character here, U+%04X: delete it", character);
    report_fix(reader->diagnostics, span, g_unichar_isspace(character) ? " " : "");
}

static const char *unquoted(const Reader *reader, Span span) {
    const char *text = copy_text(reader, span);
    const char *start = g_utf8_next_char(text);
    return arena_copy(reader->arena, start,
                      (size_t)(g_utf8_prev_char(text + span_length(span)) - start));
}

void refuse_quoted(Reader *reader, Span span) {
    report(reader->diagnostics, CODE_GRAMMAR_QUOTES, span,
           "text goes between plain single quotes: write '%s'", unquoted(reader, span));
}

static const TokenDefinition *token_spelled(const Reader *reader, const char *text) {
    if (reader->diagnostics->has_dropped_errors) {
        return NULL;
    }
    g_autofree char *quoted = g_strconcat("'", text, "'", NULL);
    FOR_EACH (const TokenDefinition, token, reader->grammar->tokens) {
        const Span span = token->regex.span;
        if (span_length(span) == strlen(quoted) &&
            g_str_has_prefix(text_at(reader, span), quoted)) {
            return token;
        }
    }
    return NULL;
}

Word refuse_literal(Reader *reader, Span span) {
    const bool is_number = g_ascii_isdigit(*text_at(reader, span));
    const char *text = is_number ? copy_text(reader, span) : unquoted(reader, span);
    const TokenDefinition *token = token_spelled(reader, text);
    if (token) {
        report(reader->diagnostics, CODE_PRODUCTION_FORM, span,
               "a production calls a token by its name, not by its text: write '%s'",
               token->name.text);
    } else {
        report(reader->diagnostics, CODE_PRODUCTION_FORM, span,
               "a production calls a token by its name: define one for '%s' under Tokens", text);
    }
    return (Word){.text = token ? token->name.text : "x", .span = span, .is_guessed = true};
}

void refuse_group(Reader *reader, Span span, Repetition repetition) {
    mark_as_incomplete(reader);
    report(reader->diagnostics, CODE_PRODUCTION_FORM, span,
           "a production cannot group with parentheses: give this part a production of its own");
    const TokenDefinition *token = repetition == REPEAT_ONCE ? token_spelled(reader, "(") : NULL;
    if (token) {
        report_note(reader->diagnostics, token->name.span,
                    "for a parenthesis in the program, write the name of its token, '%s'",
                    token->name.text);
    }
}

void check_list_items(Reader *reader, Terms items) {
    FOR_EACH (const Term, item, items) {
        if (item->kind == TERM_LIST || item->kind == TERM_NULL) {
            mark_as_incomplete(reader);
            report(
                reader->diagnostics, CODE_TRANSFORMATION_FORM, item->span,
                item->kind == TERM_LIST
                    ? N_("lists do not nest: delete the inner brackets, and the items are joined")
                    : N_("a list cannot hold Null: leave it out, and write [] for no items"));
        }
    }
}
