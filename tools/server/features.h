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
// A Hover. `remark` may be NULL.
cJSON *hover_of(Document *document, Span span, const char *code, const char *remark);
// Its kind, name and type, on one line.
char *describe_symbol(const Document *document, const Symbol *symbol);

// navigation.c
Feature find_definition, find_references, highlight_references, outline;
// A new array of Span: where the name at the query's position is mentioned. NULL if there is none.
GArray *program_mentions(const Query *query, bool includes_declarations);

typedef enum {
    OUTLINE_CLASS = 5,
    OUTLINE_CONSTRUCTOR = 9,
    OUTLINE_FUNCTION = 12,
    OUTLINE_VARIABLE = 13,
    OUTLINE_CONSTANT = 14,
    OUTLINE_ENUM_MEMBER = 22,
} OutlineKind;

typedef struct {
    const char *name;
    const char *detail;
    OutlineKind kind;
    Span whole;
    Span name_span;
    bool is_inner; // it goes under the latest entry that is not
} OutlineEntry;

typedef struct {
    Document *document;
    cJSON *entries;
    cJSON *latest; // of those at the top
} Outline;

void add_to_outline(Outline *outline, OutlineEntry entry);

// rename.c
Feature prepare_rename, rename_symbol;
// These two put `name` at each of `spans`: in a new source, and by a WorkspaceEdit.
Source *renamed_copy(const Source *source, const GArray *spans, const char *name);
cJSON *renaming_edit(Document *document, const GArray *spans, const char *name);
void refuse_change_of_meaning(const Query *query, const char *name, Span changed);

// completion.c
typedef enum {
    ITEM_FUNCTION = 3,
    ITEM_VARIABLE = 6,
    ITEM_KEYWORD = 14,
    ITEM_CONSTANT = 21,
} ItemKind;
Feature complete;
void offer_completion(cJSON *items, const char *label, ItemKind kind, const char *detail);

// highlighting.c
Feature list_semantic_tokens;
cJSON *semantic_token_legend(void);
