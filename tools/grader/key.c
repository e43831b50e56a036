// The answer key: a Reference as text. It has the programs and their results, in which tokens and
// alternatives are mere numbers, and no rule or name of the grammar.
//
// Its first line is "sarapatel answer key", the version, and the SHA-256 of the rest, less any
// blanks after its last word, "end". The rest is whole numbers, each followed by a space, and
// texts, each with C's escapes and a line end. Their order is that of `transfer_reference`, which
// both writes and reads them, so the two cannot differ.
#include "support/failure.h"
#include "tools/grader/reference.h"

#define HEADING "sarapatel answer key "

enum {
    KEY_VERSION = 1
};

typedef struct {
    GString *output; // NULL when reading
    const char *input, *end;
    Arena *arena;
    bool is_damaged;
} Transfer;

// When reading, the number must be under `limit`.
static uint32_t transfer_number(Transfer *key, uint32_t number, uint64_t limit) {
    if (key->output) {
        g_string_append_printf(key->output, "%u ", number);
        return number;
    }
    char *end = NULL;
    const guint64 read = g_ascii_strtoull(key->input, &end, 10);
    key->is_damaged |= end == key->input || *end != ' ' || read >= limit;
    key->input = key->is_damaged ? key->end : end + 1;
    return key->is_damaged ? 0 : (uint32_t)read;
}

static void transfer_flag(Transfer *key, bool *flag) {
    *flag = transfer_number(key, *flag, 2);
}

// The text may be NULL.
static void transfer_text(Transfer *key, const char **text) {
    if (!transfer_number(key, *text != NULL, 2)) {
        return;
    }
    if (key->output) {
        g_autofree char *escaped = g_strescape(*text, NULL);
        g_string_append_printf(key->output, "%s\n", escaped);
        return;
    }
    const size_t length = strcspn(key->input, "\n");
    g_autofree char *escaped = g_strdup_printf("%.*s ", (int)length, key->input);
    g_autofree char *plain = g_strcompress(escaped); // the space keeps a last backslash harmless
    *text = arena_copy(key->arena, plain, MAX(strlen(plain), 1) - 1);
    key->is_damaged |= !key->input[length] || !g_utf8_validate(*text, -1, NULL);
    key->input = key->is_damaged ? key->end : key->input + length + 1;
}

static uint32_t transfer_offset(Transfer *key, uint32_t offset, uint32_t from, const char *text) {
    offset = from + transfer_number(key, offset - from, strlen(text + from) + 1);
    key->is_damaged |= (text[offset] & 0xC0) == 0x80; // inside a character
    return offset;
}

static void transfer_span(Transfer *key, Span *span, const char *text) {
    span->start = transfer_offset(key, span->start, 0, text);
    span->end = transfer_offset(key, span->end, span->start, text);
}

// Each item takes at least two bytes, so a count cannot ask for much more memory than the key has.
#define TRANSFER_COUNT(key, list)                                                                  \
    ((list).count =                                                                                \
         transfer_number((key), (list).count, (uint64_t)((key)->end - (key)->input) / 2 + 1),      \
     (list).items = (key)->output                                                                  \
                        ? (list).items                                                             \
                        : arena_allocate((key)->arena, (list).count * sizeof *(list).items))

static void transfer_case(Transfer *key, const Reference *reference, Case *test) {
    transfer_text(key, &test->program.text);
    transfer_text(key, &test->rival);
    key->is_damaged |= !test->program.text;
    const char *text = test->program.text ? test->program.text : "";
    transfer_span(key, &test->program.focus, text);
    test->program.purpose = transfer_number(key, test->program.purpose, PURPOSE_COUNT);
    test->program.part = transfer_number(key, test->program.part, reference->parts.count);
    transfer_flag(key, &test->is_right);
    transfer_span(key, &test->stop, text);
    test->shape = transfer_number(key, test->shape, UINT32_MAX + 1ULL);

    TRANSFER_COUNT(key, test->lexemes);
    uint32_t end = 0;
    FOR_EACH (Lexeme, lexeme, test->lexemes) {
        lexeme->span = (Span){end, transfer_offset(key, lexeme->span.end, end, text)};
        end = lexeme->span.end;
        lexeme->kind = (SymbolNumber)transfer_number(key, lexeme->kind, reference->kind_count);
        const uint32_t flags = transfer_number(
            key, lexeme->is_ignored + 2U * lexeme->has_pieces + 4U * lexeme->is_kept, 8);
        *lexeme = (Lexeme){lexeme->span, lexeme->kind, flags & 1, flags & 2, flags & 4};
    }
    if (test->program.purpose == PURPOSE_GROUPING) {
        Grouping *grouping = &test->grouping;
        grouping->kind = transfer_number(key, grouping->kind, GROUPING_ELSE + 1);
        grouping->side = transfer_number(key, grouping->side, SIDE_RIGHT + 1);
        transfer_span(key, &grouping->whole, text);
        transfer_span(key, &grouping->middle, text);
        transfer_span(key, &grouping->first, text);
        transfer_span(key, &grouping->second, text);
        key->is_damaged |= !span_holds(grouping->whole, grouping->middle);
    }
}

static void transfer_reference(Transfer *key, Reference *reference) {
    reference->stage = transfer_number(key, reference->stage, COURSE_ABSTRACT_TREE + 1);
    transfer_text(key, &reference->package);
    TRANSFER_COUNT(key, reference->parts);
    reference->kind_count =
        transfer_number(key, reference->kind_count, MIN(reference->parts.count + 1, UINT16_MAX));
    FOR_EACH (Part, part, reference->parts) {
        part->family = transfer_number(key, part->family, UINT32_MAX);
        transfer_flag(key, &part->is_fixed);
        transfer_flag(key, &part->is_name);
        transfer_flag(key, &part->is_operator);
        transfer_flag(key, &part->is_operand);
        transfer_text(key, &part->example);
    }

    TRANSFER_COUNT(key, reference->cases);
    for (uint32_t i = 0; i < reference->cases.count && !key->is_damaged; i++) {
        transfer_case(key, reference, &reference->cases.items[i]);
    }
    key->is_damaged |= reference->stage < COURSE_SCANNER || !reference->package ||
                       reference->cases.count == 0 || reference->kind_count == 0;
}

static char *first_line_for(const char *rest) {
    g_autofree char *trimmed = g_strchomp(g_strdup(rest));
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, trimmed, -1);
    return g_strdup_printf(HEADING "%d %s\n", KEY_VERSION, sum);
}

void write_answer_key(Sink *sink, Reference *reference) {
    g_autoptr(GString) rest = g_string_new(NULL);
    transfer_reference(&(Transfer){.output = rest}, reference);
    g_autofree char *first_line = first_line_for(g_string_append(rest, "end\n")->str);
    sink_text(sink, first_line);
    sink_text(sink, rest->str);
}

bool is_answer_key(const Source *source) {
    return g_str_has_prefix(source->text, HEADING);
}

Reference *reference_from_key(const Source *source, Locale locale, GError **error) {
    if (g_ascii_strtoull(source->text + strlen(HEADING), NULL, 10) > KEY_VERSION) {
        fail(error, locale, "'%s' is an answer key from a newer Sarapatel; update this one",
             source->path);
        return NULL;
    }
    const char *rest = source->text + MIN(strcspn(source->text, "\n") + 1, source->length);
    g_autofree char *first_line = first_line_for(rest);
    g_autoptr(Reference) reference = g_new0(Reference, 1);
    Transfer key = {NULL, rest, source->text + source->length, &reference->arena,
                    !g_str_has_prefix(source->text, first_line)};
    transfer_reference(&key, reference);
    if (key.is_damaged) {
        fail(error, locale, "the answer key '%s' is damaged; get a new copy of it", source->path);
        return NULL;
    }
    return g_steal_pointer(&reference);
}
