// From a repair of the tokens to edits of the text, spaced as the author would have typed them.
#include "grammar/recovery/repair.h"
#include "support/margins.h"

#include <string.h>

typedef struct {
    const TokenStream *stream;
    const char *source;
    GArray *edits;
    uint32_t cursor;  // the text before it has been dealt with
    GString *pending; // goes at the cursor
    Span margin;      // the indentation of a line that the repair starts
    bool is_after_keyword;
} Rewriter;

static bool joins_left(char c) {
    return c == '\0' || strchr(")],;:\n", c);
}

static uint32_t skip_blanks(const char *source, uint32_t offset) {
    return offset + (uint32_t)strspn(source + offset, " \t");
}

static uint32_t back_over_blanks(const char *source, uint32_t offset) {
    while (offset > 0 && strchr(" \t", source[offset - 1])) {
        offset--;
    }
    return offset;
}

static char char_before(const char *source, uint32_t offset) {
    return *(offset > 0 ? source + offset - 1 : "\n");
}

static void space_before(Rewriter *rewriter, char next) {
    const GString *pending = rewriter->pending;
    char last = char_before(rewriter->source, rewriter->cursor);
    if (pending->len > 0) {
        last = pending->str[pending->len - 1];
    }
    const bool is_suffix = (next == '(' || next == '[') &&
                           !(next == '(' && rewriter->is_after_keyword) &&
                           (is_word_character(last) || last == ']');
    if (!strchr("([~! \t\n", last) && !strchr(" \t", next) && !joins_left(next) && !is_suffix) {
        g_string_append_c(rewriter->pending, ' ');
    }
}

static void write_span(Rewriter *rewriter, Span span) {
    g_string_append_len(rewriter->pending, rewriter->source + span.start,
                        (gssize)span_length(span));
}

// What is pending replaces the text up to `end`.
static void flush(Rewriter *rewriter, uint32_t end) {
    const Span span = {rewriter->cursor, end};
    const GString *text = rewriter->pending;
    if (text->len != span_length(span) ||
        strncmp(text->str, rewriter->source + span.start, text->len) != 0) {
        edits_add(rewriter->edits, span, text->str);
    }
    g_string_truncate(rewriter->pending, 0);
}

static void write_piece(Rewriter *rewriter, const Piece *piece) {
    const TokenStream *stream = rewriter->stream;
    const char *spelling = spelling_of(stream, piece->symbol);
    if (piece->end > piece->first) {
        const Span kept = span_of_tokens(stream, piece->first, piece->end);
        space_before(rewriter, rewriter->source[kept.start]);
        if (kept.start < rewriter->cursor) {
            write_span(rewriter, kept);
        } else {
            flush(rewriter, kept.start);
            rewriter->cursor = kept.end;
        }
    } else if (piece->symbol && (spelling || piece->text[0])) {
        const char *text = spelling ? spelling : piece->text;
        if (!g_str_equal(text, "++") && !g_str_equal(text, "--")) {
            space_before(rewriter, text[0]);
        }
        g_string_append(rewriter->pending, text);
    } else if (piece->end == 0) {
        g_string_append_c(rewriter->pending, '\n');
        write_span(rewriter, rewriter->margin);
    }
    rewriter->is_after_keyword = is_reserved_word(stream, piece->symbol);
}

// Each gets a line of its own, under its opener, unless the next token is on the same line.
static void write_closers(Rewriter *rewriter, const Repair *repair) {
    const TokenStream *stream = rewriter->stream;
    const bool has_room = token_at(stream, repair->position)->starts_line ||
                          symbol_at(stream, repair->position) == SYMBOL_END_OF_FILE;
    const uint32_t next = span_of(stream, repair->position).start;
    while (has_room && rewriter->cursor < next && rewriter->source[rewriter->cursor] != '\n') {
        rewriter->cursor++; // past a comment
    }
    uint32_t inside = repair->position;
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        if (repair->pieces[i].symbol != stream->closer) {
            continue;
        }
        const StreamToken *opener = find_opener(stream, inside, stream->closer);
        if (has_room && opener) {
            inside = (uint32_t)(opener - token_at(stream, 0));
            rewriter->margin = margin_at(rewriter->source, opener->token.span.start);
            write_piece(rewriter, &(Piece){0});
        }
        write_piece(rewriter, &repair->pieces[i]);
    }
}

// A deletion takes along the spaces, or the line, that it would leave useless.
static Span widen_deletion(const char *source, Span span) {
    const Span wide = {back_over_blanks(source, span.start), skip_blanks(source, span.end)};
    if (char_before(source, wide.start) == '\n') {
        return source[wide.end] == '\n' ? (Span){wide.start, wide.end + 1}
                                        : (Span){span.start, wide.end};
    }
    return joins_left(source[wide.end])
               ? wide
               : (Span){span.start, wide.start < span.start ? wide.end : span.end};
}

static Span replaced_text(const TokenStream *stream, const Repair *repair) {
    const char *source = stream->unit->source->text;
    const uint32_t position = repair->position;
    const char *first = spelling_of(stream, repair->pieces[0].symbol);
    const bool joins = first && joins_left(first[0]);
    if (repair->removed == 0) {
        const bool is_prefix = first && repair->piece_count == 1 && strchr("([~!", first[0]);
        const bool goes_with_next = !joins && !changes_blocks(stream, repair) &&
                                    symbol_at(stream, position) != SYMBOL_END_OF_FILE &&
                                    (follows_boundary(stream, position) || is_prefix);
        return goes_with_next ? span_at(span_of(stream, position).start)
                              : gap_before(stream, position);
    }
    uint32_t end = position + repair->removed;
    end -= repair->removed > 1 && symbol_at(stream, end - 1) == stream->lexicon->rules->line_end;
    const Span span = span_of_tokens(stream, position, end);
    if (repair->piece_count == 0) {
        return widen_deletion(source, span);
    }
    const uint32_t start = back_over_blanks(source, span.start);
    return joins && char_before(source, start) != '\n' ? (Span){start, span.end} : span;
}

static bool is_made_up(const TokenStream *stream, const Piece *piece) {
    return piece->symbol && !spelling_of(stream, piece->symbol) && !piece->text[0] &&
           piece->symbol != stream->terminator;
}

GArray *repair_as_edits(const TokenStream *stream, const Repair *repair) {
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        if (is_made_up(stream, &repair->pieces[i])) {
            return NULL;
        }
    }
    const char *source = stream->unit->source->text;
    const Span replaced = replaced_text(stream, repair);
    g_autoptr(GString) pending = g_string_new(NULL);
    Rewriter rewriter = {
        .stream = stream,
        .source = source,
        .edits = edits_new(),
        .cursor = replaced.start,
        .pending = pending,
        .margin = margin_at(source, replaced.start),
    };
    if (repair->removed == 0 && repair->pieces[0].symbol == stream->closer) {
        write_closers(&rewriter, repair);
    } else {
        if (is_reserved_word(stream, repair->pieces[0].symbol) &&
            symbol_at(stream, repair->position) == SYMBOL_END_OF_FILE) {
            g_string_append_c(pending, '\n');
        }
        for (uint32_t i = 0; i < repair->piece_count; i++) {
            const bool separates = i > 0 && i + 1 < repair->piece_count &&
                                   !rewriter.is_after_keyword &&
                                   is_spelt(stream, repair->pieces[i].symbol, ":");
            g_string_append(pending, separates ? " " : "");
            write_piece(&rewriter, &repair->pieces[i]);
        }
    }
    uint32_t end = MAX(replaced.end, rewriter.cursor);
    if (pending->len > 0 && strchr("!~ \t\n", pending->str[pending->len - 1])) {
        end = skip_blanks(source, end);
    }
    space_before(&rewriter, source[end]);
    flush(&rewriter, end);
    return rewriter.edits;
}
