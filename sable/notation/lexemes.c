// Mends the lexemes before the parser sees them. An LR parser notices a missing ';' only at the '='
// of the next definition, on the wrong line and too late to go on. Looking a few lexemes ahead
// finds where each section and each definition begins, so the parser always gets them whole.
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

// Where the pass stands.
typedef struct {
    Reader *reader;
    Lexeme last; // that was kept
    bool has_seen[G_N_ELEMENTS(headings)];
    bool is_after_equals;
    uint32_t nesting;
} Mender;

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

static void keep(Mender *mender, LexemeKind kind, Span span) {
    mender->last = (Lexeme){kind, is_heading(kind) ? kind : mender->last.section, span};
    APPEND(mender->reader->arena, mender->reader->lexemes, mender->last);
    mender->is_after_equals |= kind == LEXEME_EQUALS;
    if (kind == LEXEME_SEMICOLON) {
        mender->is_after_equals = false;
        mender->nesting = 0;
    }
}

// ---- Definitions

static bool is_between_definitions(const Mender *mender) {
    const LexemeKind last = mender->last.kind;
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
static bool starts_definition(const Mender *mender, const Lexeme *at) {
    if (!holds_productions(mender->last.section)) {
        const bool has_states = at->kind == LEXEME_OPEN_BRACE && is_word(at + 1) &&
                                mender->has_seen[LEXEME_STATES - LEXEME_PACKAGE];
        at = has_states ? skip_braces(at) : at;
        return is_word(at) && at[1].kind == LEXEME_EQUALS;
    }
    const Span gap = {mender->last.span.end, at->span.start};
    return is_word(at) && skip_braces(at + 1)->kind == LEXEME_EQUALS &&
           memchr(text_at(mender->reader, gap), '\n', span_length(gap));
}

static void end_definition(Mender *mender) {
    if (is_between_definitions(mender)) {
        return;
    }
    Reader *reader = mender->reader;
    const Lexeme last = mender->last;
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
    keep(mender, LEXEME_SEMICOLON, end);
}

static bool refuse_early_semicolon(const Mender *mender, const Lexeme *at) {
    const LexemeKind next = at[1].kind;
    if (next != LEXEME_BAR && next != LEXEME_SEMICOLON && !opens_transformation(at + 1)) {
        return false;
    }
    report(mender->reader->diagnostics, CODE_GRAMMAR_SEMICOLON, at->span,
           "a definition has a single ';', at its very end: delete this one");
    report_fix(mender->reader->diagnostics, at->span, "");
    return true;
}

// ---- Sections

static const Heading *heading_at(const Mender *mender, const Lexeme *at) {
    if (!is_word(at) || at[1].kind == LEXEME_EQUALS || opens_transformation(at + 1)) {
        return NULL;
    }
    const bool may_be_misspelt =
        mender->last.kind == LEXEME_END || mender->last.kind == LEXEME_SEMICOLON;
    for (const Heading *each = headings; each < headings + G_N_ELEMENTS(headings); each++) {
        if ((at->kind == LEXEME_ODD_WORD && is_spelled(mender->reader, at, each->words[0])) ||
            (may_be_misspelt && each->kind > mender->last.section &&
             resembles(mender->reader, at, each->words[0]))) {
            return each;
        }
    }
    return NULL;
}

static void end_section(Mender *mender) {
    const Lexeme last = mender->last;
    if (is_heading(last.kind)) {
        report(mender->reader->diagnostics, CODE_SECTIONS, last.span,
               "a section cannot be empty: fill '%s' in, or delete the heading",
               heading_title(last.kind));
        mender->reader->lexemes.count--;
    }
    end_definition(mender);
}

static void check_order(Mender *mender, const Heading *heading, Span span) {
    Diagnostics *diagnostics = mender->reader->diagnostics;
    if (mender->has_seen[heading - headings]) {
        report(diagnostics, CODE_SECTIONS, span, "a grammar has only one '%s' section",
               heading->title);
    } else if (heading->kind < mender->last.section) {
        report(diagnostics, CODE_SECTIONS, span,
               "the sections have a fixed order: '%s' must come before '%s'", heading->title,
               heading_title(mender->last.section));
    }
    mender->has_seen[heading - headings] = true;
}

// Returns the lexeme after the heading.
static const Lexeme *begin_section(Mender *mender, const Heading *heading, const Lexeme *at) {
    Reader *reader = mender->reader;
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
    check_order(mender, heading, span);
    Grammar *grammar = reader->grammar;
    grammar->lexical_end =
        holds_productions(heading->kind) ? MIN(grammar->lexical_end, span.start) : UINT32_MAX;
    keep(mender, heading->kind, span);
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

static LexemeKind kind_in_place(Mender *mender, const Lexeme *at) {
    switch (at->kind) {
    case LEXEME_T:
    case LEXEME_P:
        return at[1].kind == LEXEME_DOT ? at->kind : LEXEME_ODD_WORD;
    case LEXEME_OPEN_BRACKET:
    case LEXEME_OPEN_PARENTHESIS:
        if (++mender->nesting == MAX_NESTING + 1) {
            report(mender->reader->diagnostics, CODE_GRAMMAR_TOO_LARGE, at->span,
                   "brackets may be nested up to %d deep", MAX_NESTING);
        }
        return mender->nesting > MAX_NESTING ? LEXEME_REFUSED : at->kind;
    case LEXEME_CLOSE_BRACKET:
    case LEXEME_CLOSE_PARENTHESIS:
        mender->nesting -= mender->nesting > 0 && mender->nesting <= MAX_NESTING;
        return at->kind;
    default:
        return at->kind;
    }
}

void mend_lexemes(Reader *reader) {
    const Lexeme *at = reader->lexemes.items;
    reader->lexemes.count = 0; // so the list starts anew, elsewhere
    Mender mender = {.reader = reader};
    while (at->kind != LEXEME_END) {
        const Heading *heading = heading_at(&mender, at);
        if (heading) {
            end_section(&mender);
            at = begin_section(&mender, heading, at);
        } else if (opens_transformation(at)) {
            keep(&mender, LEXEME_OPEN_TRANSFORMATION, span_join(at->span, at[1].span));
            at += 2;
        } else if (at->kind == LEXEME_SEMICOLON && refuse_early_semicolon(&mender, at)) {
            at++;
        } else {
            if (mender.is_after_equals && starts_definition(&mender, at)) {
                end_definition(&mender);
            }
            keep(&mender, kind_in_place(&mender, at), at->span);
            at++;
        }
    }
    if (reader->grammar->is_cut_short) {
        keep(&mender, LEXEME_REFUSED, at->span);
    }
    end_section(&mender);
    keep(&mender, LEXEME_END, at->span);
}
