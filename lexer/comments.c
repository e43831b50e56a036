#include "lexer/actions.h"

#include <string.h>

// Bytes. It keeps a file of very many comments from taking quadratic time.
enum {
    MAX_LOOKAHEAD = 4000
};

void record_comment(Scanner *scanner) {
    g_array_append_val(scanner->unit->comment_spans, scanner->span);
}

void open_comment(Scanner *scanner) {
    if (scanner->comment_depth == 0) {
        scanner->comment_opener = scanner->span;
    } else if (!scanner->has_inner_opener) {
        scanner->has_inner_opener = true;
        if (scanner->reading.warns_of_nesting) {
            report(scanner->unit->diagnostics, CODE_NESTED_COMMENT, scanner->span,
                   "comments were read as nested; by the course's rule, a comment ends at its "
                   "first '}' and this file is refused");
        }
    }
    scanner->comment_depth++;
}

// Whether it has a semicolon that ends a command. In prose, more words would follow one.
static bool holds_a_command(const char *comment) {
    for (const char *c = comment; *c && *c != '}' && c < comment + MAX_LOOKAHEAD; c++) {
        if (*c == ';' && (c[-1] == ')' || strchr("\n}-/#", c[1 + strspn(c + 1, " \t")]))) {
            return true;
        }
    }
    return false;
}

static bool precedes_a_block(const char *comment) {
    const char *end = comment + strcspn(comment, "{}");
    return *end == '}' &&
           strncmp(end + 1 + strspn(end + 1, " \t\n"), "comece", strlen("comece")) == 0;
}

// `word`, kept apart from the text on either side of the match.
static char *padded(const Scanner *scanner, const char *word) {
    const char *text = scanner->unit->source->text;
    return g_strconcat(g_ascii_isspace(text[scanner->span.start - 1]) ? "" : " ", word,
                       strchr(" \t\n;", text[scanner->span.end]) ? "" : " ", NULL);
}

static bool is_last_on_line(const char *rest) {
    return strchr("\n", rest[strspn(rest, " \t")]) != NULL;
}

static bool follows_operand(const Scanner *scanner) {
    const Token before = scanner->previous;
    const char *spelling = scanner->lexicon->terminals[before.symbol].spelling;
    return before.symbol >= FIRST_OWN_SYMBOL &&
           before.symbol != scanner->lexicon->rules->line_end &&
           (!spelling || strchr(")]", spelling[0]));
}

static bool ends_heading(const Scanner *scanner) {
    const char *before = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    return follows_operand(scanner) || g_strcmp0(before, "senao") == 0;
}

bool close_comment(Scanner *scanner) {
    scanner->comment_depth = scanner->reading.nests_comments ? scanner->comment_depth - 1 : 0;
    if (scanner->comment_depth > 0) {
        return false;
    }
    scanner->span.start = scanner->comment_opener.start;
    record_comment(scanner);
    const char *text = scanner_text(scanner);
    if (ends_heading(scanner) && holds_a_command(text) &&
        (text[-1] != '\n' || strchr(text, '\n'))) {
        report(scanner->unit->diagnostics, CODE_COMMENTED_CODE, scanner->comment_opener,
               "braces hold a comment; a block goes between 'comece' and 'termine'");
    }
    return true;
}

// The first error carries the fix of all the braces. Any that were left would be read as comments.
bool brace_opens_block(Scanner *scanner) {
    if (!scanner->reading.has_errors) {
        return false;
    }
    const Unit *unit = scanner->unit;
    const char *comment = unit->source->text + scanner->span.end;
    const bool is_first = span_length(scanner->first_brace_block) == 0;
    const bool is_body = ends_heading(scanner);
    g_autofree char *inner = g_strndup(comment, strcspn(comment, "{}"));
    const bool is_laid_out = is_last_on_line(comment) || *comment == '}';
    const bool is_likely = is_laid_out && (!is_first || scanner->has_c_layout);
    const bool looks_like_code = holds_a_command(comment) || (is_laid_out && !is_prose(inner)) ||
                                 (is_likely && strpbrk(inner, "(<=:"));
    const bool is_block = is_body ? looks_like_code || is_likely
                                  : looks_like_code && is_likely && scanner->previous.span.end > 0;
    if (!is_block || (is_body && precedes_a_block(comment) && (is_first || !is_laid_out))) {
        return false;
    }
    g_autofree char *word = padded(scanner, "comece");
    if (is_first) {
        report(unit->diagnostics, CODE_FOREIGN_SYNTAX, scanner->span,
               "braces hold a comment; a block goes between 'comece' and 'termine'");
        report_fix(unit->diagnostics, scanner->span, word);
        scanner->first_brace_block = scanner->span;
    } else {
        report_further_fix(unit->diagnostics, scanner->first_brace_block, scanner->span, word);
    }
    scanner->brace_block_depth++;
    return true;
}

bool brace_closes_block(Scanner *scanner) {
    if (scanner->brace_block_depth == 0) {
        return false;
    }
    g_autofree char *word = padded(scanner, "termine");
    report_further_fix(scanner->unit->diagnostics, scanner->first_brace_block, scanner->span, word);
    scanner->brace_block_depth--;
    return true;
}

void refuse_unclosed_comment(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Span swallowed = {scanner->previous.span.end, unit->source->length};
    g_array_append_val(unit->damage, swallowed);
    scanner->span = (Span){scanner->comment_opener.start, unit->source->length};
    record_comment(scanner);
    report(unit->diagnostics, CODE_UNCLOSED_COMMENT, scanner->comment_opener,
           "the comment that opens here is never closed: end it with '}'");
}

static bool is_first_on_line(const Scanner *scanner) {
    const Token before = scanner->previous;
    return before.span.end == 0 || before.symbol == scanner->lexicon->rules->line_end ||
           memchr(scanner->buffer + before.span.end, '\n', scanner->span.start - before.span.end);
}

static bool closes_a_bracket(const char *text) {
    int depth = 0;
    for (const char *c = text; *c && depth >= 0; c++) {
        depth += (*c == '(' || *c == '[') - (*c == ')' || *c == ']');
    }
    return depth < 0;
}

static uint32_t mark_length(const Scanner *scanner) {
    return scanner_text(scanner)[0] == '#' ? 1 : 2;
}

bool mark_is_in_code(Scanner *scanner) {
    const char *before = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    if (is_first_on_line(scanner) || (before && strchr(";{}", before[0]))) {
        return false;
    }
    g_autofree char *rest = g_strstrip(g_strdup(scanner_text(scanner) + mark_length(scanner)));
    const bool divides =
        mark_length(scanner) == 2 && follows_operand(scanner) && g_ascii_isdigit(rest[0]);
    if (is_prose(rest) || !(divides || closes_a_bracket(rest) || g_str_has_suffix(rest, ";"))) {
        return false;
    }
    scanner->span.end = scanner->span.start + mark_length(scanner);
    return true;
}

bool dashes_are_decrement(Scanner *scanner) {
    if (!scanner->reading.has_errors || !strchr(";", scanner_text(scanner)[2]) ||
        !follows_operand(scanner) || scanner->previous.span.end != scanner->span.start) {
        return false;
    }
    scanner->span.end = scanner->span.start + 2;
    return true;
}

// It becomes line comments if no code follows it on its last line.
static void fix_block_comment(const Scanner *scanner) {
    const Unit *unit = scanner->unit;
    const char *text = scanner_text(scanner);
    const char *mark = scanner->lexicon->rules->line_comment;
    const uint32_t length = span_length(scanner->span);
    if (length < strlen("/**/") || text[length - 2] != '*' || !strchr("/)", text[length - 1]) ||
        !scanner->reading.has_errors) {
        return;
    }
    g_autofree char *inner = g_strndup(text + 2, length - strlen("/**/"));
    g_autoptr(GString) right = g_string_new(NULL);
    if (is_last_on_line(unit->source->text + scanner->span.end)) {
        g_auto(GStrv) lines = g_strsplit(g_strchomp(inner), "\n", -1);
        for (GStrv line = lines; *line; line++) {
            g_string_append_printf(right, "%s%s%s", line == lines ? "" : "\n", mark, *line);
        }
    } else if (scanner->lexicon->rules->block_comment && !strpbrk(inner, "{};")) {
        g_string_printf(right, "{%s}", inner);
    } else {
        return;
    }
    report_fix(unit->diagnostics, scanner->span, right->str);
}

void refuse_foreign_comment(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const char *text = scanner_text(scanner);
    const LexicalRules *rules = scanner->lexicon->rules;
    const bool includes = g_str_has_prefix(text, "#include");
    if (includes || g_str_has_prefix(text, "#define")) {
        report(unit->diagnostics, CODE_FOREIGN_SYNTAX, scanner->span,
               "%s has no preprocessor: remove this line", unit->language->title);
        if (includes && g_str_has_suffix(text, ">")) {
            report_fix(unit->diagnostics, scanner->span, "");
        }
        return;
    }
    record_comment(scanner);
    const uint32_t length = mark_length(scanner);
    const Span opener = {scanner->span.start, scanner->span.start + length};
    const bool is_block = text[length - 1] == '*';
    report(unit->diagnostics, CODE_FOREIGN_COMMENT, opener,
           "'%.*s' does not start a comment in %s: write '%s'", (int)length, text,
           unit->language->title,
           is_block && rules->block_comment ? rules->block_comment : rules->line_comment);
    if (is_block) {
        fix_block_comment(scanner);
    } else if (text[0] == '#' || !follows_operand(scanner) || is_first_on_line(scanner)) {
        report_fix(unit->diagnostics, opener, rules->line_comment);
    } else if (!is_prose(text)) { // after an operand, `//` may be Python's division
        report_note(unit->diagnostics, opener, "to divide, write '/'");
    }
}

void check_glued_comment(Scanner *scanner) {
    const Span before = scanner->previous.span;
    const char next = scanner_text(scanner)[2];
    if (before.end == scanner->span.start && follows_operand(scanner) &&
        (is_word_character(next) || next == '(')) {
        report(scanner->unit->diagnostics, CODE_GLUED_COMMENT, (Span){before.end, before.end + 2},
               "'--' starts a comment here; to subtract a negative value, write '- -'");
    } else if (g_ascii_isalpha(next) && g_str_has_suffix(scanner_text(scanner), ";") &&
               !strpbrk(scanner_text(scanner), " (")) {
        report(scanner->unit->diagnostics, CODE_COMMENTED_CODE, scanner->span,
               "'--' starts a comment; to subtract one, write 'n << n - 1;'");
    }
}
