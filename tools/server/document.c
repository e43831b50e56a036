#include "tools/server/document.h"

#include "semantic/check.h"
#include "support/source_bytes.h"

// The protocol knows the same three line ends as the compiler, so positions stay the same.
static Source *source_of(const Document *document) {
    GString *text = g_string_sized_new(document->text->len + 1);
    const char *rest = document->text->str;
    for (const char *end; (end = strchr(rest, '\r')); rest = end + 1 + (end[1] == '\n')) {
        g_string_append_c(g_string_append_len(text, rest, end - rest), '\n');
    }
    return source_take(document->uri, g_string_append(text, rest));
}

static const char *first_line_end(const char *text) {
    const char *end = text + strcspn(text, "\r\n");
    if (*end != '\r') {
        return "\n";
    }
    return end[1] == '\n' ? "\r\n" : "\r";
}

static void analyse(Document *document) {
    const Request *request = &document->client->request;
    document->line_end = first_line_end(document->text->str);
    document->source = source_of(document);
    document->recent_offset = 0;
    document->recent_position = (ProtocolPosition){0};
    if (document->language) {
        document->unit = unit_new(document->language, document->source, request->locale);
    }
    Unit *unit = document->unit;
    document->diagnostics = unit ? unit->diagnostics : diagnostics_new(request->locale);
    document->diagnostics->warnings_are_errors = request->warnings_are_errors;
    if (!unit) {
        document->sable = sable_build(document->source, document->diagnostics);
    } else if (!analyse_unit(unit, request->comments, &(Analysis){0}) &&
               document->is_language_assumed) {
        note_assumed_language(unit);
    }
    diagnostics_sort(document->diagnostics);
}

static void forget_analysis(Document *document) {
    g_clear_pointer(&document->index, index_free);
    g_clear_pointer(&document->grammar_index, grammar_index_free);
    if (document->unit) {
        unit_free(document->unit);
    } else {
        diagnostics_free(document->diagnostics);
        sable_free(document->sable);
    }
    source_free(document->source);
}

Document *document_new(const Client *client, SourceType type, const char *uri, const char *text) {
    Document *document = g_new(Document, 1);
    *document = (Document){
        .client = client,
        .language = type.kind == SOURCE_UNKNOWN ? languages[0] : type.language,
        .is_language_assumed = type.kind == SOURCE_UNKNOWN,
        .uri = g_strdup(uri),
        .text = g_string_new(text),
    };
    analyse(document);
    return document;
}

void document_free(Document *document) {
    forget_analysis(document);
    g_string_free(document->text, TRUE);
    g_free(document->uri);
    g_free(document);
}

Index *document_index(Document *document) {
    if (!document->index) {
        document->index =
            index_new(document->language, document->source, document->client->request.comments);
    }
    return document->index;
}

GrammarIndex *document_grammar_index(Document *document) {
    if (!document->grammar_index) {
        document->grammar_index = grammar_index_new(document->source, document->sable->grammar);
    }
    return document->grammar_index;
}

// Only a character of four bytes takes two units.
static uint16_t utf16_width(const char *character) {
    return (unsigned char)*character >= 0xF0 ? 2 : 1;
}

// Negative if it is missing.
static int count_in(const cJSON *position, const char *key) {
    const cJSON *number = member(position, key);
    return number && cJSON_IsNumber(number) ? number->valueint : -1;
}

// A position past the end of its line, or of the text, stands for that end.
static bool offset_in(const char *text, const cJSON *position, uint32_t *offset) {
    int line = count_in(position, "line");
    int character = count_in(position, "character");
    if (line < 0 || character < 0) {
        return false;
    }
    const char *at = text;
    for (; line > 0 && *at; line--) {
        at += strcspn(at, "\r\n");
        at += at[0] == '\r' && at[1] == '\n' ? 2 : at[0] != '\0';
    }
    for (; *at && *at != '\r' && *at != '\n' && character >= utf16_width(at);
         at = g_utf8_next_char(at)) {
        character -= utf16_width(at);
    }
    *offset = (uint32_t)(at - text);
    return true;
}

static bool span_in(const char *text, const cJSON *range, Span *span) {
    return offset_in(text, member(range, "start"), &span->start) &&
           offset_in(text, member(range, "end"), &span->end) && span->start <= span->end;
}

bool read_offset(const Document *document, const cJSON *position, uint32_t *offset) {
    return offset_in(document->source->text, position, offset);
}

bool read_span(const Document *document, const cJSON *range, Span *span) {
    return span_in(document->source->text, range, span);
}

static bool apply_change(GString *text, const cJSON *change) {
    const char *inserted = string_member(change, "text");
    const cJSON *range = member(change, "range");
    Span span = {0, (uint32_t)text->len};
    if (!inserted || (range && !cJSON_IsNull(range) && !span_in(text->str, range, &span))) {
        return false;
    }
    g_string_erase(text, (gssize)span.start, (gssize)span_length(span));
    g_string_insert(text, (gssize)span.start, inserted);
    return text->len <= MAX_SOURCE_SIZE;
}

bool document_change(Document *document, const cJSON *changes) {
    if (!cJSON_IsArray(changes)) {
        return false;
    }
    FOR_EACH_ITEM (change, changes) {
        if (!apply_change(document->text, change)) {
            return false;
        }
    }
    forget_analysis(document);
    analyse(document);
    return true;
}

ProtocolPosition protocol_position(Document *document, uint32_t offset) {
    Source *source = document->source;
    const uint32_t line_start = source_line_around(source, offset).start;
    if (document->recent_offset < line_start || document->recent_offset > offset) {
        document->recent_offset = line_start;
        document->recent_position = (ProtocolPosition){source_position(source, offset).line - 1, 0};
    }
    for (; document->recent_offset < offset; document->recent_offset++) {
        const char *at = source->text + document->recent_offset;
        document->recent_position.character += starts_character(*at) ? utf16_width(at) : 0;
    }
    return document->recent_position;
}

static cJSON *position_of(Document *document, uint32_t offset) {
    const ProtocolPosition place = protocol_position(document, offset);
    return OBJECT({"line", number_of(place.line)}, {"character", number_of(place.character)});
}

cJSON *range_of(Document *document, Span span) {
    cJSON *start = position_of(document, span.start);
    return OBJECT({"start", start}, {"end", position_of(document, span.end)});
}

cJSON *location_of(Document *document, Span span) {
    return OBJECT({"uri", string_of(document->uri)}, {"range", range_of(document, span)});
}

cJSON *text_edit(Document *document, Span span, const char *text) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    g_autofree char *new_text = g_strjoinv(document->line_end, lines);
    return OBJECT({"range", range_of(document, span)}, {"newText", string_of(new_text)});
}

cJSON *workspace_edit(const Document *document, cJSON *edits) {
    return OBJECT({"changes", OBJECT({document->uri, edits})});
}
