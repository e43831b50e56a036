// Changes to a text. A list of them is a GArray of Edit, in source order and with no overlap.
#pragma once

#include "support/span.h"

#include <glib.h>

// An empty span makes it an insertion, and an empty text a deletion.
typedef struct {
    Span span;
    char *text;
} Edit;

GArray *edits_new(void);
// An insertion where there is one already joins it, after it. An edit that overlaps one is dropped.
void edits_add(GArray *edits, Span span, const char *text);
// Adds all of `more`; or none, if one overlaps an edit or inserts at the same place as one.
bool edits_merge(GArray *edits, const GArray *more);

// From the start of the first edit to the end of the last. There must be one.
Span edits_extent(const GArray *edits);
// Appends the `part` of `text` that holds all the edits, as they leave it.
void append_edited(GString *result, const char *text, Span part, const GArray *edits);
