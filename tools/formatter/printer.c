#include "tools/formatter/printer.h"

#include "support/margins.h"

// Without a deepest level, the text would grow with the square of the nesting.
enum {
    DEEPEST_LEVEL = 50
};

static uint32_t line_ends_before(const TokenPrinter *printer, uint32_t offset) {
    uint32_t count = 0;
    for (uint32_t at = printer->offset; at < offset; at++) {
        count += printer->source[at] == '\n';
    }
    return count;
}

static void indent(TokenPrinter *printer) {
    for (uint32_t i = 0; i < MIN(printer->level, DEEPEST_LEVEL); i++) {
        g_string_append(printer->text, "    ");
    }
}

static void start_line(TokenPrinter *printer, uint32_t level, bool after_blank) {
    if (printer->text->len > 0) {
        g_string_append(printer->text, after_blank ? "\n\n" : "\n");
    }
    printer->level = level;
    indent(printer);
}

static void copy(TokenPrinter *printer, Span span) {
    g_string_append_len(printer->text, printer->source + span.start, span_length(span));
    printer->offset = span.end;
}

// The later lines of a comment move as far as its first line has.
static void copy_comment(TokenPrinter *printer, Span comment) {
    const char *source = printer->source;
    const Span old_margin = margin_at(source, comment.start);
    const bool starts_line = old_margin.end == comment.start;
    for (const char *end;
         starts_line && (end = memchr(source + comment.start, '\n', span_length(comment)));) {
        copy(printer, (Span){comment.start, (uint32_t)(end - source) + 1});
        const uint32_t blanks = (uint32_t)strspn(end + 1, " \t");
        comment.start = printer->offset + MIN(blanks, span_length(old_margin));
        if (source[comment.start] != '\n') {
            indent(printer);
        }
    }
    copy(printer, comment);
}

typedef struct {
    bool has_any;
    bool has_started_line;
} PrintedComments;

// A comment stays at the end of its line, or at the start of one, as it was written.
static PrintedComments print_comments(TokenPrinter *printer, uint32_t end, Spacing spacing) {
    PrintedComments printed = {0};
    for (Span comment;
         (comment = first_comment_after(printer->unit, printer->offset)).start < end;) {
        const uint32_t line_ends = line_ends_before(printer, comment.start);
        if (line_ends > 0 || printer->text->len == 0) {
            start_line(printer, spacing.level + spacing.closes,
                       line_ends > 1 && (printed.has_started_line || spacing.keeps_first_blank));
            printed.has_started_line = true;
        } else {
            g_string_append_c(printer->text, ' ');
        }
        const uint32_t written_end = comment.end;
        while (g_ascii_isspace(printer->source[comment.end - 1])) {
            comment.end--;
        }
        copy_comment(printer, comment);
        printer->offset = written_end;
        printed.has_any = true;
    }
    return printed;
}

bool print_token(TokenPrinter *printer, Span token, Spacing spacing) {
    const PrintedComments comments = print_comments(printer, token.start, spacing);
    const uint32_t line_ends = line_ends_before(printer, token.start);
    const bool is_on_its_line = comments.has_started_line && !spacing.closes;
    const bool breaks = line_ends > 0 ? comments.has_any || spacing.line_break != BREAK_NEVER
                                      : spacing.line_break == BREAK_ALWAYS && !is_on_its_line;
    if (breaks) {
        start_line(printer, spacing.level,
                   line_ends > 1 && spacing.keeps_last_blank &&
                       (comments.has_started_line || spacing.keeps_first_blank));
    } else if (!spacing.is_tight && (comments.has_any || !spacing.follows_tightly)) {
        g_string_append_c(printer->text, ' ');
    }
    copy(printer, token);
    return breaks || is_on_its_line;
}

void print_ending(TokenPrinter *printer, uint32_t end_of_file) {
    print_comments(printer, end_of_file, (Spacing){.keeps_first_blank = true});
    start_line(printer, 0, false);
}
