// What the compiler can be asked to do with a source, and the names that hosts know it by.
#pragma once

#include "views/writing/output.h"

typedef enum {
    STAGE_NONE = 0,
    STAGE_SCANNER = 1 << 0,
    STAGE_GRAMMAR = 1 << 1,
    STAGE_TOKENS = 1 << 2,
    STAGE_TRACE = 1 << 3,
    STAGE_PARSE_TREE = 1 << 4,
    STAGE_AST = 1 << 5,
    STAGE_SYMTAB = 1 << 6,
    STAGE_CHECK = 1 << 7,
    STAGE_EMIT_C = 1 << 8,
    STAGE_BYTECODE = 1 << 9,
    STAGE_EXPLORE = 1 << 10,
    STAGE_COVERAGE = 1 << 11,
    STAGE_DESK_CHECK = 1 << 12,
    STAGE_INTERPRET = 1 << 13,
    STAGE_KEEP_C = 1 << 14,        // make the C for the host, without showing it
    STAGE_SCANNER_TRACE = 1 << 15, // only through a grammar, in JSON, and with STAGE_TOKENS
    FIRST_HOST_STAGE = 1 << 16     // the bits from here on are the host's, for work of its own
} Stage;

typedef unsigned StageSet;

// By its flag, without the dashes. STAGE_NONE if there is none.
Stage stage_named(const char *flag);

// The member "stages": the "flag" and the "title" of each of `stages` that a menu would offer.
void list_stages(Json *json, Locale locale, StageSet stages);
