// What the Graphviz drawings share.
#pragma once

#include "views/writing/writer.h"

// `digraph "name" {` and the common style.
void dot_begin(Writer *writer, const char *name);
void dot_end(Writer *writer);

// Text for the inside of a quoted label. Past `limit` characters it is cut short.
void dot_text(Writer *writer, const char *text, size_t limit);
