// Where a view writes, and in what form.
#pragma once

#include "support/messages.h"
#include "views/writing/json.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_DOT,
    FORMAT_CSV,
} Format;

typedef struct {
    Sink *sink;
    Format format;
    Locale locale;
    // With FORMAT_JSON, the views of a unit add their members to this one document.
    Json *json;
} Output;
