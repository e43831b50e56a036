// What the server can say of a document. Each feature returns the result of its request, where
// NULL is the protocol's null, or else fills in the refusal.
#pragma once

#include "tools/server/document.h"

typedef struct {
    Document *document;
    const cJSON *params;
    uint32_t offset; // of `position`, in the requests that have one
    Refusal *refusal;
} Query;

typedef cJSON *Feature(const Query *query);

// diagnostics.c
cJSON *diagnostic_to_json(Document *document, const Diagnostic *diagnostic);
cJSON *list_diagnostics(Document *document);

// rewrites.c
#define QUICK_FIX "quickfix"
#define FIX_ALL "source.fixAll"
#define APPLY_EDIT "sarapatel.applyEdit" // a command, whose argument is a WorkspaceEdit
Feature list_code_actions, format_document;

// description.c
Feature hover, help_with_signature;
// Its kind, name and type, on one line.
char *describe_symbol(const Document *document, const Symbol *symbol);

// navigation.c
Feature find_definition, find_references, highlight_references, outline;

// rename.c
Feature prepare_rename, rename_symbol;

// completion.c
Feature complete;

// highlighting.c
Feature list_semantic_tokens;
cJSON *semantic_token_legend(void);
