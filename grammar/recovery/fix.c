// From a repair of the tokens to edits of the text, spaced as the author would have typed them.
#include "grammar/recovery/repair.h"
#include "support/margins.h"

#include <string.h>

typedef struct {
    const Draft *draft;
    const char *source;
    GArray *edits;
    uint32_t cursor;  // the text before it is settled
    GString *pending; // goes at the cursor
    Span margin;      // the indentation of a line that the repair starts
    bool is_after_keyword;
} Scribe;

static bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static bool clings_to_left(char c) {
    return c == '\0' || strchr(")],;:\n", c);
}

static uint32_t skip_blanks(const char *source, uint32_t offset) {
    return offset + (uint32_t)strspn(source + offset, " \t");
}

static uint32_t back_over_blanks(const char *source, uint32_t offset) {
    while (offset > 0 && is_blank(source[offset - 1])) {
        offset--;
    }
    return offset;
}

static char char_before(const char *source, uint32_t offset) {
    return *(offset > 0 ? source + offset - 1 : "\n");
}

static void space_before(Scribe *scribe, char next) {
    const GString *pending = scribe->pending;
    char last = char_before(scribe->source, scribe->cursor);
    if (pending->len > 0) {
        last = pending->str[pending->len - 1];
    }
    const bool is_suffix = (next == '(' || next == '[') &&
                           !(next == '(' && scribe->is_after_keyword) &&
                           (is_word_character(last) || last == ']');
    if (!strchr("([~! \t\n", last) && !is_blank(next) && !clings_to_left(next) && !is_suffix) {
        g_string_append_c(scribe->pending, ' ');
    }
}

static void write_span(Scribe *scribe, Span span) {
    g_string_append_len(scribe->pending, scribe->source + span.start, span_length(span));
}

// What is pending replaces the text up to `end`.
static void settle(Scribe *scribe, uint32_t end) {
    const Span span = {scribe->cursor, end};
    const GString *text = scribe->pending;
    if (text->len != span_length(span) ||
        strncmp(text->str, scribe->source + span.start, text->len) != 0) {
        edits_add(scribe->edits, span, text->str);
    }
    g_string_truncate(scribe->pending, 0);
}

static void write_piece(Scribe *scribe, const Piece *piece) {
    const Draft *draft = scribe->draft;
    const char *spelling = spelling_of(draft, piece->symbol);
    if (piece->end > piece->first) {
        const Span kept = stretch_of(draft, piece->first, piece->end);
        space_before(scribe, scribe->source[kept.start]);
        if (kept.start < scribe->cursor) {
            write_span(scribe, kept);
        } else {
            settle(scribe, kept.start);
            scribe->cursor = kept.end;
        }
    } else if (piece->symbol && (spelling || piece->word[0] > ' ')) {
        const char *text = spelling ? spelling : piece->word;
        if (!g_str_equal(text, "++") && !g_str_equal(text, "--")) {
            space_before(scribe, text[0]);
        }
        g_string_append(scribe->pending, text);
    } else if (piece->end == 0) {
        g_string_append_c(scribe->pending, '\n');
        write_span(scribe, scribe->margin);
    }
    scribe->is_after_keyword = is_reserved_word(draft, piece->symbol);
}

// Each gets a line of its own, under its opener, unless the next token is on the same line.
static void write_closers(Scribe *scribe, const Repair *repair) {
    const Draft *draft = scribe->draft;
    const bool has_room = lexeme_at(draft, repair->position)->starts_line ||
                          symbol_at(draft, repair->position) == SYMBOL_END_OF_FILE;
    const uint32_t next = span_of(draft, repair->position).start;
    while (has_room && scribe->cursor < next && scribe->source[scribe->cursor] != '\n') {
        scribe->cursor++; // past a comment
    }
    uint32_t inside = repair->position;
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        if (repair->pieces[i].symbol != draft->closer) {
            continue;
        }
        const Lexeme *opener = find_opener(draft, inside, draft->closer);
        if (has_room && opener) {
            inside = (uint32_t)(opener - lexeme_at(draft, 0));
            scribe->margin = margin_at(scribe->source, opener->token.span.start);
            write_piece(scribe, &(Piece){0});
        }
        write_piece(scribe, &repair->pieces[i]);
    }
}

// A deletion takes along the spaces, or the line, that it would leave useless.
static Span widen_deletion(const char *source, Span span) {
    const Span wide = {back_over_blanks(source, span.start), skip_blanks(source, span.end)};
    if (char_before(source, wide.start) == '\n') {
        return source[wide.end] == '\n' ? (Span){wide.start, wide.end + 1}
                                        : (Span){span.start, wide.end};
    }
    return clings_to_left(source[wide.end])
               ? wide
               : (Span){span.start, wide.start < span.start ? wide.end : span.end};
}

static Span replaced_text(const Draft *draft, const Repair *repair) {
    const char *source = draft->unit->source->text;
    const uint32_t position = repair->position;
    const char *first = spelling_of(draft, repair->pieces[0].symbol);
    const bool clings = first && clings_to_left(first[0]);
    if (repair->removed == 0) {
        const bool is_prefix = first && repair->piece_count == 1 && strchr("([~!", first[0]);
        const bool goes_with_next = !clings && !repair_changes_blocks(draft, repair) &&
                                    symbol_at(draft, position) != SYMBOL_END_OF_FILE &&
                                    (follows_boundary(draft, position) || is_prefix);
        return goes_with_next ? span_at(span_of(draft, position).start)
                              : gap_before(draft, position);
    }
    uint32_t end = position + repair->removed;
    end -= repair->removed > 1 && symbol_at(draft, end - 1) == draft->lexicon->rules->line_end;
    const Span span = stretch_of(draft, position, end);
    if (repair->piece_count == 0) {
        return widen_deletion(source, span);
    }
    const uint32_t start = back_over_blanks(source, span.start);
    return clings && char_before(source, start) != '\n' ? (Span){start, span.end} : span;
}

static bool is_kept_with_next(const Repair *repair, uint32_t position) {
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        if (repair->pieces[i].first <= position && position + 1 < repair->pieces[i].end) {
            return true;
        }
    }
    return false;
}

static bool can_be_written(const Draft *draft, const Repair *repair) {
    for (uint32_t i = 0; i < repair->piece_count; i++) {
        const Piece *piece = &repair->pieces[i];
        if (piece->symbol && !spelling_of(draft, piece->symbol) && !piece->word[0] &&
            piece->symbol != draft->terminator) {
            return false;
        }
    }
    const char *source = draft->unit->source->text;
    for (uint32_t i = repair->position; i + 1 < repair->position + repair->removed; i++) {
        const bool has_comment =
            skip_blanks(source, lexeme_at(draft, i)->reached) < span_of(draft, i + 1).start;
        if (has_comment && !is_kept_with_next(repair, i) &&
            symbol_at(draft, i + 1) != draft->lexicon->rules->line_end) {
            return false;
        }
    }
    return true;
}

GArray *repair_as_edits(const Draft *draft, const Repair *repair) {
    if (!can_be_written(draft, repair)) {
        return NULL;
    }
    const char *source = draft->unit->source->text;
    const Span replaced = replaced_text(draft, repair);
    g_autoptr(GString) pending = g_string_new(NULL);
    Scribe scribe = {
        .draft = draft,
        .source = source,
        .edits = edits_new(),
        .cursor = replaced.start,
        .pending = pending,
        .margin = margin_at(source, replaced.start),
    };
    if (repair->removed == 0 && repair->pieces[0].symbol == draft->closer) {
        write_closers(&scribe, repair);
    } else {
        if (is_reserved_word(draft, repair->pieces[0].symbol) &&
            symbol_at(draft, repair->position) == SYMBOL_END_OF_FILE) {
            g_string_append_c(pending, '\n');
        }
        for (uint32_t i = 0; i < repair->piece_count; i++) {
            const bool separates =
                i > 0 && i + 1 < repair->piece_count && !scribe.is_after_keyword &&
                g_strcmp0(spelling_of(draft, repair->pieces[i].symbol), ":") == 0;
            g_string_append(pending, separates ? " " : "");
            write_piece(&scribe, &repair->pieces[i]);
        }
    }
    uint32_t end = MAX(replaced.end, scribe.cursor);
    if (pending->len > 0 && strchr("!~ \t\n", pending->str[pending->len - 1])) {
        end = skip_blanks(source, end);
    }
    space_before(&scribe, source[end]);
    settle(&scribe, end);
    return scribe.edits;
}
