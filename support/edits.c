#include "support/edits.h"

static void clear_edit(gpointer item) {
    Edit *edit = item;
    g_free(edit->text);
}

GArray *edits_new(void) {
    GArray *edits = g_array_new(FALSE, FALSE, sizeof(Edit));
    g_array_set_clear_func(edits, clear_edit);
    return edits;
}

// The number of edits that start before the end of `span`, or insert there.
static guint count_before(const GArray *edits, Span span) {
    guint low = 0;
    for (guint high = edits->len; low < high;) {
        const guint middle = low + (high - low) / 2;
        const Span other = g_array_index(edits, Edit, middle).span;
        if (other.start < span.end || other.end <= span.start) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// The edit that `span` overlaps, or that inserts where it does; NULL if none.
static Edit *find_overlap(const GArray *edits, Span span) {
    const guint count = count_before(edits, span);
    Edit *last = count > 0 ? &g_array_index(edits, Edit, count - 1) : NULL;
    return last && (last->span.end > span.start || last->span.start == span.end) ? last : NULL;
}

void edits_add(GArray *edits, Span span, const char *text) {
    Edit *overlap = find_overlap(edits, span);
    if (!overlap) {
        const Edit edit = {span, g_strdup(text)};
        g_array_insert_val(edits, count_before(edits, span), edit);
    } else if (span_length(span) == 0 && span_length(overlap->span) == 0) {
        g_autofree char *first = overlap->text;
        overlap->text = g_strconcat(first, text, NULL);
    }
}

bool edits_merge(GArray *edits, const GArray *more) {
    for (guint i = 0; i < more->len; i++) {
        if (find_overlap(edits, g_array_index(more, Edit, i).span)) {
            return false;
        }
    }
    for (guint i = 0; i < more->len; i++) {
        edits_add(edits, g_array_index(more, Edit, i).span, g_array_index(more, Edit, i).text);
    }
    return true;
}

Span edits_extent(const GArray *edits) {
    return span_join(g_array_index(edits, Edit, 0).span,
                     g_array_index(edits, Edit, edits->len - 1).span);
}

void append_edited(GString *result, const char *text, Span part, const GArray *edits) {
    uint32_t copied = part.start;
    for (guint i = 0; i < edits->len; i++) {
        const Edit *edit = &g_array_index(edits, Edit, i);
        g_string_append_len(result, text + copied, edit->span.start - copied);
        g_string_append(result, edit->text);
        copied = edit->span.end;
    }
    g_string_append_len(result, text + copied, part.end - copied);
}
