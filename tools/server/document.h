// A file that is open in the editor, checked again at each change.
#pragma once

#include "languages/registry.h"
#include "sable/sable.h"
#include "tools/server/grammar/index.h"
#include "tools/server/index.h"
#include "tools/server/protocol.h"

// As the protocol counts: both from 0, and the character in UTF-16 units.
typedef struct {
    uint32_t line;
    uint32_t character;
} ProtocolPosition;

typedef struct {
    const Client *client;
    const Language *language; // NULL for a grammar
    bool is_language_assumed;
    char *uri;
    GString *text; // as the editor has it, whatever its line ends

    // These come from the text, and every offset is into `source`.
    const char *line_end; // for new lines
    Source *source;
    Diagnostics *diagnostics; // the unit's, if there is one
    Unit *unit;               // of a program
    Sable *sable;             // of a grammar
    // Made on first use, so that diagnostics need not wait for them.
    Index *index;
    GrammarIndex *grammar_index;

    // The last offset that was converted. The next is often further along the same line.
    uint32_t recent_offset;
    ProtocolPosition recent_position;
} Document;

// For a SOURCE_UNKNOWN, the default language is assumed.
Document *document_new(const Client *client, SourceType type, const char *uri, const char *text);
void document_free(Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

// Takes an array of TextDocumentContentChangeEvent. False if one is malformed or makes the text
// too large for a source, after which the document is fit only to be freed.
bool document_change(Document *document, const cJSON *changes);

Index *document_index(Document *document);
GrammarIndex *document_grammar_index(Document *document);

// From a Position, and from a Range. False if it is malformed.
bool read_offset(const Document *document, const cJSON *position, uint32_t *offset);
bool read_span(const Document *document, const cJSON *range, Span *span);

ProtocolPosition protocol_position(Document *document, uint32_t offset);

// A Range, a Location and a TextEdit.
cJSON *range_of(Document *document, Span span);
cJSON *location_of(Document *document, Span span);
cJSON *text_edit(Document *document, Span span, const char *text);
// Takes over the array of TextEdit.
cJSON *workspace_edit(const Document *document, cJSON *edits);
