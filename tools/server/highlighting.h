// Semantic tokens, as the protocol encodes them.
#pragma once

#include "tools/server/document.h"

typedef enum {
    COLOR_KEYWORD,
    COLOR_TYPE,
    COLOR_FUNCTION,
    COLOR_PARAMETER,
    COLOR_VARIABLE,
    COLOR_NUMBER,
    COLOR_STRING,
    COLOR_OPERATOR,
    COLOR_COMMENT,
    COLOR_NONE,
} Color;

enum {
    IS_DECLARATION = 1 << 0,
    IS_READONLY = 1 << 1,
    IS_BUILT_IN = 1 << 2,
};

typedef struct {
    Document *document;
    GString *numbers;      // as JSON text: a cJSON node for each is slow
    ProtocolPosition last; // the protocol gives each position relative to the one before
} Highlighter;

Highlighter highlighter_open(Document *document);
// The spans must come in order, and not overlap.
void highlight(Highlighter *highlighter, Span span, Color color, unsigned modifiers);
// Returns the SemanticTokens.
cJSON *highlighter_close(Highlighter *highlighter);
