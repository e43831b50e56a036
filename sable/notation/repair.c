// Error repair, before parsing. An LR parser notices a missing ';' only at the '=' of the next
// definition, on the wrong line and too late to go on. This pass looks a few lexemes ahead to find
// where each section and each definition begins, and inserts or deletes what is needed there.
#include "sable/notation/reader.h"

#include "support/spelling.h"

typedef struct {
    LexemeKind kind;
    const char *title;
    const char *words[4];
} Heading;

static const Heading headings[] = {
    {LEXEME_PACKAGE, "Package", {"Package"}},
    {LEXEME_HELPERS, "Helpers", {"Helpers"}},
    {LEXEME_STATES, "States", {"States"}},
    {LEXEME_TOKENS, "Tokens", {"Tokens"}},
    {LEXEME_IGNORED, "Ignored Tokens", {"Ignored", "Tokens"}},
    {LEXEME_PRODUCTIONS, "Productions", {"Productions"}},
    {LEXEME_ABSTRACT, "Abstract Syntax Tree", {"Abstract", "Syntax", "Tree"}},
};

// The state of the pass.
typedef struct {
    Reader *reader;
    Lexeme last; // of the repaired list
    bool has_seen[G_N_ELEMENTS(headings)];
    bool is_after_equals;
    uint32_t nesting;
} Repair;

const char *heading_title(LexemeKind heading) {
    return headings[heading - LEXEME_PACKAGE].title;
}

static bool is_spelled(const Reader *reader, const Lexeme *lexeme, const char *text) {
    return span_length(lexeme->span) == strlen(text) &&
           g_str_has_prefix(text_at(reader, lexeme->span), text);
}

static bool resembles(const Reader *reader, const Lexeme *lexeme, const char *text) {
    g_autofree char *plain =
        plain_spelling(text_at(reader, lexeme->span), span_length(lexeme->span));
    return is_word(lexeme) && spelling_miss(plain, text) != MISS_UNRELATED;
}

static bool opens_transformation(const Lexeme *at) {
    return at->kind == LEXEME_OPEN_BRACE && at[1].kind == LEXEME_ARROW;
}

static void append_lexeme(Repair *repair, LexemeKind kind, Span span) {
    repair->last = (Lexeme){kind, is_heading(kind) ? kind : repair->last.section, span};
    APPEND(repair->reader->arena, repair->reader->lexemes, repair->last);
    repair->is_after_equals |= kind == LEXEME_EQUALS;
    if (kind == LEXEME_SEMICOLON) {
        repair->is_after_equals = false;
        repair->nesting = 0;
    }
}

// ---- Definitions

static bool is_between_definitions(const Repair *repair) {
    const LexemeKind last = repair->last.kind;
    return last == LEXEME_END || last == LEXEME_SEMICOLON || is_heading(last);
}

static const Lexeme *skip_braces(const Lexeme *at) {
    if (at->kind != LEXEME_OPEN_BRACE) {
        return at;
    }
    do {
        at++;
    } while (at->kind != LEXEME_CLOSE_BRACE && at->kind != LEXEME_OPEN_BRACE &&
             at->kind != LEXEME_END);
    return at + (at->kind == LEXEME_CLOSE_BRACE);
}

// In a production, a '=' in the middle of a line is more likely a token that was not named.
static bool starts_definition(const Repair *repair, const Lexeme *at) {
    if (!holds_productions(repair->last.section)) {
        const bool has_states = at->kind == LEXEME_OPEN_BRACE && is_word(at + 1) &&
                                repair->has_seen[LEXEME_STATES - LEXEME_PACKAGE];
        at = has_states ? skip_braces(at) : at;
        return is_word(at) && at[1].kind == LEXEME_EQUALS;
    }
    const Span gap = {repair->last.span.end, at->span.start};
    return is_word(at) && skip_braces(at + 1)->kind == LEXEME_EQUALS &&
           memchr(text_at(repair->reader, gap), '\n', span_length(gap));
}

static void end_definition(Repair *repair) {
    if (is_between_definitions(repair)) {
        return;
    }
    Reader *reader = repair->reader;
    const Lexeme last = repair->last;
    const Span end = span_at(last.span.end);
    if (last.kind == LEXEME_BAR || last.kind == LEXEME_COMMA || last.kind == LEXEME_COLON ||
        last.kind == LEXEME_DOT) {
        report(reader->diagnostics, CODE_GRAMMAR_SEMICOLON, last.span,
               "a definition ends with ';', not with '%s'", copy_text(reader, last.span));
        reader->lexemes.count--;
    } else if (last.kind != LEXEME_REFUSED && last.section != LEXEME_END) {
        report(reader->diagnostics, CODE_GRAMMAR_SEMICOLON, end,
               "a definition ends with ';', which is missing here");
        report_fix(reader->diagnostics, end, ";");
    }
    append_lexeme(repair, LEXEME_SEMICOLON, end);
}

static bool refuse_early_semicolon(const Repair *repair, const Lexeme *at) {
    const LexemeKind next = at[1].kind;
    if (next != LEXEME_BAR && next != LEXEME_SEMICOLON && !opens_transformation(at + 1)) {
        return false;
    }
    report(repair->reader->diagnostics, CODE_GRAMMAR_SEMICOLON, at->span,
           "a definition has a single ';', at its very end: delete this one");
    report_fix(repair->reader->diagnostics, at->span, "");
    return true;
}

// ---- Sections

static const Heading *heading_at(const Repair *repair, const Lexeme *at) {
    if (!is_word(at) || at[1].kind == LEXEME_EQUALS || opens_transformation(at + 1)) {
        return NULL;
    }
    const bool may_be_misspelt =
        repair->last.kind == LEXEME_END || repair->last.kind == LEXEME_SEMICOLON;
    for (const Heading *each = headings; each < headings + G_N_ELEMENTS(headings); each++) {
        if ((at->kind == LEXEME_ODD_WORD && is_spelled(repair->reader, at, each->words[0])) ||
            (may_be_misspelt && each->kind > repair->last.section &&
             resembles(repair->reader, at, each->words[0]))) {
            return each;
        }
    }
    return NULL;
}

static void end_section(Repair *repair) {
    const Lexeme last = repair->last;
    if (is_heading(last.kind)) {
        report(repair->reader->diagnostics, CODE_SECTIONS, last.span,
               "a section cannot be empty: fill '%s' in, or delete the heading",
               heading_title(last.kind));
        repair->reader->lexemes.count--;
    }
    end_definition(repair);
}

static void check_order(Repair *repair, const Heading *heading, Span span) {
    Diagnostics *diagnostics = repair->reader->diagnostics;
    if (repair->has_seen[heading - headings]) {
        report(diagnostics, CODE_SECTIONS, span, "a grammar has only one '%s' section",
               heading->title);
    } else if (heading->kind < repair->last.section) {
        report(diagnostics, CODE_SECTIONS, span,
               "the sections have a fixed order: '%s' must come before '%s'", heading->title,
               heading_title(repair->last.section));
    }
    repair->has_seen[heading - headings] = true;
}

// Returns the lexeme after the heading.
static const Lexeme *begin_section(Repair *repair, const Heading *heading, const Lexeme *at) {
    Reader *reader = repair->reader;
    const Span first = at->span;
    bool is_exact = true;
    for (const char *const *word = heading->words; *word; word++) {
        is_exact &= is_spelled(reader, at, *word);
        at += resembles(reader, at, *word);
    }
    if (at->kind == LEXEME_COLON) {
        is_exact = false;
        at++;
    }
    const Span span = span_join(first, at[-1].span);
    if (!is_exact) {
        report(reader->diagnostics, CODE_SECTIONS, span, "this heading is written exactly '%s'",
               heading->title);
    }
    check_order(repair, heading, span);
    Grammar *grammar = reader->grammar;
    grammar->lexical_end =
        holds_productions(heading->kind) ? MIN(grammar->lexical_end, span.start) : UINT32_MAX;
    append_lexeme(repair, heading->kind, span);
    return at;
}

// ---- Names

// The nearest name that SableCC takes: `numInt` gives num_int, `AÇÃO` acao, and `exp_1` exp1.
static const char *respelled(Reader *reader, const char *word) {
    g_autofree char *ascii = g_str_to_ascii(word, "C");
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = ascii; *at; at++) {
        if (name->len > 0 && g_ascii_isalpha(*at) &&
            (at[-1] == '_' || (g_ascii_isupper(*at) && g_ascii_islower(at[-1])))) {
            g_string_append_c(name, '_');
        }
        if (g_ascii_isalpha(*at) || (name->len > 0 && g_ascii_isdigit(*at))) {
            g_string_append_c(name, g_ascii_tolower(*at));
        }
    }
    return name->len > 0 ? arena_copy(reader->arena, name->str, name->len) : "x";
}

static const char *broken_spelling_rule(const char *word) {
    if (word[0] == '<') {
        return N_("a name has no angle brackets: write '%s' for '%s'");
    }
    if (!g_str_is_ascii(word)) {
        return N_("a name has only the letters from a to z, with no accents: write '%s' for '%s'");
    }
    if (strpbrk(word, G_CSET_A_2_Z)) {
        return N_("a name has only lower-case letters: write '%s' for '%s'");
    }
    return N_(
        "a '_' in a name goes between two words that begin with letters: write '%s' for '%s'");
}

Word word_of(Reader *reader, const Lexeme *lexeme) {
    char *text = copy_text(reader, lexeme->span);
    if (lexeme->kind == LEXEME_NAME) {
        return (Word){.text = text, .span = lexeme->span};
    }
    const char *name = respelled(reader, text);
    if (g_hash_table_add(reader->misspelt, text)) {
        report(reader->diagnostics, CODE_GRAMMAR_SPELLING, lexeme->span, broken_spelling_rule(text),
               name, text);
    }
    return (Word){.text = name, .span = lexeme->span, .is_guessed = true};
}

// ---- The pass

static LexemeKind kind_in_context(Repair *repair, const Lexeme *at) {
    switch (at->kind) {
    case LEXEME_T:
    case LEXEME_P:
        return at[1].kind == LEXEME_DOT ? at->kind : LEXEME_ODD_WORD;
    case LEXEME_OPEN_BRACKET:
    case LEXEME_OPEN_PARENTHESIS:
        if (++repair->nesting == MAX_NESTING + 1) {
            report(repair->reader->diagnostics, CODE_GRAMMAR_TOO_LARGE, at->span,
                   "brackets may be nested up to %d deep", MAX_NESTING);
        }
        return repair->nesting > MAX_NESTING ? LEXEME_REFUSED : at->kind;
    case LEXEME_CLOSE_BRACKET:
    case LEXEME_CLOSE_PARENTHESIS:
        repair->nesting -= repair->nesting > 0 && repair->nesting <= MAX_NESTING;
        return at->kind;
    default:
        return at->kind;
    }
}

void repair_lexemes(Reader *reader) {
    const Lexeme *at = reader->lexemes.items;
    reader->lexemes.count = 0; // the next APPEND allocates a new array, so `at` stays valid
    Repair repair = {.reader = reader};
    while (at->kind != LEXEME_END) {
        const Heading *heading = heading_at(&repair, at);
        if (heading) {
            end_section(&repair);
            at = begin_section(&repair, heading, at);
        } else if (opens_transformation(at)) {
            append_lexeme(&repair, LEXEME_OPEN_TRANSFORMATION, span_join(at->span, at[1].span));
            at += 2;
        } else if (at->kind == LEXEME_SEMICOLON && refuse_early_semicolon(&repair, at)) {
            at++;
        } else {
            if (repair.is_after_equals && starts_definition(&repair, at)) {
                end_definition(&repair);
            }
            append_lexeme(&repair, kind_in_context(&repair, at), at->span);
            at++;
        }
    }
    if (reader->grammar->is_cut_short) {
        append_lexeme(&repair, LEXEME_REFUSED, at->span);
    }
    end_section(&repair);
    append_lexeme(&repair, LEXEME_END, at->span);
}
