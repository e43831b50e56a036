#include "tools/formatter/typist.h"

#include "support/margins.h"

// Without a deepest level, the text would grow with the square of the nesting.
enum {
    DEEPEST_LEVEL = 50
};

static uint32_t line_ends_before(const Typist *typist, uint32_t offset) {
    uint32_t count = 0;
    for (uint32_t at = typist->offset; at < offset; at++) {
        count += typist->source[at] == '\n';
    }
    return count;
}

static void indent(Typist *typist) {
    for (uint32_t i = 0; i < MIN(typist->level, DEEPEST_LEVEL); i++) {
        g_string_append(typist->text, "    ");
    }
}

static void start_line(Typist *typist, uint32_t level, bool after_blank) {
    if (typist->text->len > 0) {
        g_string_append(typist->text, after_blank ? "\n\n" : "\n");
    }
    typist->level = level;
    indent(typist);
}

static void copy(Typist *typist, Span span) {
    g_string_append_len(typist->text, typist->source + span.start, span_length(span));
    typist->offset = span.end;
}

// The later lines of a comment move as far as its first line has.
static void copy_comment(Typist *typist, Span comment) {
    const char *source = typist->source;
    const Span old_margin = margin_at(source, comment.start);
    const bool starts_line = old_margin.end == comment.start;
    for (const char *end;
         starts_line && (end = memchr(source + comment.start, '\n', span_length(comment)));) {
        copy(typist, (Span){comment.start, (uint32_t)(end - source) + 1});
        const uint32_t blanks = (uint32_t)strspn(end + 1, " \t");
        comment.start = typist->offset + MIN(blanks, span_length(old_margin));
        if (source[comment.start] != '\n') {
            indent(typist);
        }
    }
    copy(typist, comment);
}

typedef struct {
    bool has_any;
    bool has_started_line;
} TypedComments;

// A comment stays at the end of its line, or at the start of one, as it was written.
static TypedComments type_comments(Typist *typist, uint32_t end, Spacing spacing) {
    TypedComments typed = {0};
    for (Span comment; (comment = first_comment_after(typist->unit, typist->offset)).start < end;) {
        const uint32_t line_ends = line_ends_before(typist, comment.start);
        if (line_ends > 0 || typist->text->len == 0) {
            start_line(typist, spacing.level + spacing.closes,
                       line_ends > 1 && (typed.has_started_line || spacing.keeps_first_blank));
            typed.has_started_line = true;
        } else {
            g_string_append_c(typist->text, ' ');
        }
        const uint32_t written_end = comment.end;
        while (g_ascii_isspace(typist->source[comment.end - 1])) {
            comment.end--;
        }
        copy_comment(typist, comment);
        typist->offset = written_end;
        typed.has_any = true;
    }
    return typed;
}

bool type_token(Typist *typist, Span token, Spacing spacing) {
    const TypedComments comments = type_comments(typist, token.start, spacing);
    const uint32_t line_ends = line_ends_before(typist, token.start);
    const bool is_on_its_line = comments.has_started_line && !spacing.closes;
    const bool breaks = line_ends > 0 ? comments.has_any || spacing.line_break != BREAK_NEVER
                                      : spacing.line_break == BREAK_ALWAYS && !is_on_its_line;
    if (breaks) {
        start_line(typist, spacing.level,
                   line_ends > 1 && spacing.keeps_last_blank &&
                       (comments.has_started_line || spacing.keeps_first_blank));
    } else if (!spacing.is_tight && (comments.has_any || !spacing.follows_tightly)) {
        g_string_append_c(typist->text, ' ');
    }
    copy(typist, token);
    return breaks || is_on_its_line;
}

void type_ending(Typist *typist, uint32_t end_of_file) {
    type_comments(typist, end_of_file, (Spacing){.keeps_first_blank = true});
    start_line(typist, 0, false);
}
