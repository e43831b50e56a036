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

// In prose, a semicolon would be followed by more words.
static bool holds_a_command(const char *comment) {
    const char *stop = comment + strcspn(comment, ";}");
    return *stop == ';' && strchr("\n}-", stop[1 + strspn(stop + 1, " \t")]);
}

static bool precedes_a_block(const char *comment) {
    const char *end = comment + strcspn(comment, "{}");
    return *end == '}' &&
           strncmp(end + 1 + strspn(end + 1, " \t\n"), "comece", strlen("comece")) == 0;
}

bool brace_opens_block(Scanner *scanner) {
    const Unit *unit = scanner->unit;
    const char *before = scanner->lexicon->terminals[scanner->previous.symbol].spelling;
    const char *comment = unit->source->text + scanner->span.end;
    const bool ends_heading = g_strcmp0(before, ")") == 0 || g_strcmp0(before, "senao") == 0;
    if (!scanner->reading.is_wary || !ends_heading || !holds_a_command(comment) ||
        precedes_a_block(comment)) {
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
