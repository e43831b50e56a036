#include "lexer/actions.h"

#include <string.h>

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

bool close_comment(Scanner *scanner) {
    scanner->comment_depth = scanner->reading.nests_comments ? scanner->comment_depth - 1 : 0;
    return scanner->comment_depth == 0;
}

bool brace_opens_block(Scanner *scanner) {
    const Unit *unit = scanner->unit;
    const char *before = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    if (!scanner->reading.is_wary || !before ||
        (strcmp(before, ")") != 0 && strcmp(before, "senao") != 0)) {
        return false;
    }
    const char *inside = unit->source->text + scanner->span.end;
    const char *stop = inside + strcspn(inside, ";}");
    // In prose, a semicolon would be followed by more words.
    if (*stop != ';' || !strchr("\n}-", stop[1 + strspn(stop + 1, " \t")])) {
        return false;
    }
    if (!scanner->has_brace_blocks) {
        report(unit->diagnostics, CODE_FOREIGN_SYNTAX, scanner->span,
               "braces hold a comment; a block goes between 'comece' and 'termine'");
    }
    scanner->has_brace_blocks = true;
    scanner->brace_block_depth++;
    return true;
}

bool brace_closes_block(Scanner *scanner) {
    const bool is_open = scanner->brace_block_depth > 0;
    scanner->brace_block_depth -= is_open;
    return is_open;
}

void refuse_unclosed_comment(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const Span swallowed = {scanner->previous.span.end, unit->source->length};
    g_array_append_val(unit->damage, swallowed);
    report(unit->diagnostics, CODE_UNCLOSED_COMMENT, scanner->comment_opener,
           "the comment that opens here is never closed: end it with '}'");
}

void refuse_foreign_comment(Scanner *scanner) {
    Unit *unit = scanner->unit;
    const char *text = scanner_text(scanner);
    const LexicalRules *rules = scanner->lexicon->rules;
    if (g_str_has_prefix(text, "#include") || g_str_has_prefix(text, "#define")) {
        report(unit->diagnostics, CODE_FOREIGN_SYNTAX, scanner->span,
               "%s has no preprocessor: remove this line", unit->language->title);
        return;
    }
    const int length = text[0] == '#' ? 1 : 2;
    const Span opener = {scanner->span.start, scanner->span.start + (uint32_t)length};
    const bool is_block = text[length - 1] == '*';
    report(unit->diagnostics, CODE_FOREIGN_COMMENT, opener,
           "'%.*s' does not start a comment in %s: write '%s'", length, text, unit->language->title,
           is_block && rules->block_comment ? rules->block_comment : rules->line_comment);
    if (!is_block) {
        report_fix(unit->diagnostics, opener, rules->line_comment);
    }
}

static bool is_word_character(char c) {
    return g_ascii_isalnum(c) || c == '_';
}

void check_glued_comment(Scanner *scanner) {
    const Token before = scanner->previous;
    if (before.span.end != scanner->span.start || span_length(before.span) == 0) {
        return;
    }
    const char *mark = scanner->lexicon->rules->line_comment;
    const uint32_t length = (uint32_t)strlen(mark);
    const char *text = scanner_text(scanner);
    const bool follows_operand =
        !scanner->lexicon->terminals[before.symbol].spelling || text[-1] == ')' || text[-1] == ']';
    const Span span = {before.span.end, before.span.end + length};
    if (follows_operand && text[length] == ';' && scanner->reading.is_wary) {
        report(scanner->unit->diagnostics, CODE_FOREIGN_SYNTAX, span,
               "'--' starts a comment; to subtract one, write the assignment in full");
        g_array_append_val(scanner->unit->damage, span);
    } else if (follows_operand && (is_word_character(text[length]) || text[length] == '(')) {
        report(scanner->unit->diagnostics, CODE_GLUED_COMMENT, span,
               "'--' starts a comment here; to subtract a negative value, write '- -'");
    }
}

void open_bracket(Scanner *scanner) {
    scanner->bracket_depth++;
}

void close_bracket(Scanner *scanner) {
    scanner->bracket_depth -= scanner->bracket_depth > 0;
}

static bool line_has_tokens(const Scanner *scanner) {
    const SymbolNumber previous = scanner->previous.symbol;
    return previous != SYMBOL_END_OF_FILE && previous != scanner->lexicon->rules->line_end;
}

// Inside brackets, a line that ends in an operand goes on with an operator or with punctuation.
static bool line_is_complete(const Scanner *scanner) {
    const Language *language = scanner->unit->language;
    const char *last = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    const char *next = scanner->unit->source->text + scanner->span.end;
    size_t length = 0;
    while (is_word_character(next[length])) {
        length++;
    }
    g_autofree char *word = g_strndup(next, length);
    if (length == 0 || strcmp(word, language->operators[OP_AND].spelling) == 0 ||
        strcmp(word, language->operators[OP_OR].spelling) == 0) {
        return *next == '\0';
    }
    const bool is_keyword = terminal_spelled(scanner->lexicon, word) &&
                            strcmp(word, language->operators[OP_NOT].spelling) != 0;
    return is_keyword || !last || strchr(")]:", last[0]);
}

bool line_end_is_token(Scanner *scanner) {
    if (scanner->bracket_depth > 0 && scanner->reading.is_wary && line_is_complete(scanner)) {
        scanner->bracket_depth = 0; // one was left open
    }
    return scanner->bracket_depth == 0 && line_has_tokens(scanner);
}

SymbolNumber read_end_of_file(Scanner *scanner) {
    scanner->span = span_at(scanner->unit->source->length);
    return line_has_tokens(scanner) ? scanner->lexicon->rules->line_end : SYMBOL_END_OF_FILE;
}
