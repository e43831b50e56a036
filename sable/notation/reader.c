// The code around parser.y: the function that gives it lexemes, its actions, and the call to it.
#include "sable/notation/reader.h"

// ---- The parser's input

// SableCC reads a number as a Java int, and keeps its low 16 bits.
static Regex read_number(Reader *reader, Span span) {
    const char *text = copy_text(reader, span);
    const uint64_t value = g_ascii_strtoull(text, NULL, strpbrk(text, "xX") ? 16 : 10);
    if (value > INT32_MAX) {
        report(reader->diagnostics, CODE_CHARACTER_SET, span,
               "this number is no character: they go from 0 to 65535, or 0xFFFF");
    }
    const uint16_t character = (uint16_t)MIN(value, INT32_MAX);
    return (Regex){.kind = REGEX_RANGE, .span = span, .first = character, .last = character};
}

static Regex read_quoted(Reader *reader, Span span) {
    glong count = 0;
    g_autofree gunichar2 *units = g_utf8_to_utf16(text_at(reader, span) + 1,
                                                  (glong)span_length(span) - 2, NULL, &count, NULL);
    if (count == 1) {
        return (Regex){.kind = REGEX_RANGE, .span = span, .first = units[0], .last = units[0]};
    }
    Regex string = {.kind = REGEX_STRING, .span = span};
    for (glong i = 0; i < count; i++) {
        APPEND(reader->arena, string.characters, units[i]);
    }
    return string;
}

LexemeKind sable_lex(SABLE_STYPE *value, Span *span, Reader *reader) {
    const Lexeme *lexeme = &reader->lexemes.items[reader->next++];
    *span = lexeme->span;
    switch (lexeme->kind) {
    case LEXEME_NAME:
    case LEXEME_ODD_WORD:
        value->LEXEME_NAME = word_of(reader, lexeme);
        return LEXEME_NAME;
    case LEXEME_CHARACTER:
        value->LEXEME_CHARACTER = *text_at(reader, *span) == '\'' ? read_quoted(reader, *span)
                                                                  : read_number(reader, *span);
        return LEXEME_CHARACTER;
    case LEXEME_STRING:
        value->LEXEME_STRING = read_quoted(reader, *span);
        return LEXEME_STRING;
    default:
        return lexeme->kind;
    }
}

// ---- Its actions

// The parts are numbered from 1, as in bison. Those that were left out add nothing to the span.
Span span_of_rule(const Span *parts, int count) {
    int first = 1;
    while (first <= count && span_length(parts[first]) == 0) {
        first++;
    }
    return first <= count ? span_join(parts[first], parts[count]) : span_at(parts[count].end);
}

Regex regex_of_parts(RegexKind kind, Span span, Regexes parts) {
    return parts.count == 1 ? parts.items[0] : (Regex){.kind = kind, .span = span, .parts = parts};
}

Regex regex_of_pair(Reader *reader, RegexKind kind, Span span, Regex left, Regex right) {
    Regex pair = {.kind = kind, .span = span};
    APPEND(reader->arena, pair.parts, left);
    APPEND(reader->arena, pair.parts, right);
    return pair;
}

Regex repeated_regex(Reader *reader, Span span, Regex regex, Repetition repetition) {
    if (repetition == REPEAT_ONCE) {
        return regex;
    }
    Regex repeated = {.kind = REGEX_REPEAT, .span = span, .repetition = repetition};
    APPEND(reader->arena, repeated.parts, regex);
    return repeated;
}

static bool is_in_abstract_section(const Reader *reader) {
    return reader->lexemes.items[reader->next - 1].section == LEXEME_ABSTRACT;
}

static void refuse_abstract_transformation(Reader *reader, Span span) {
    report(reader->diagnostics, CODE_TRANSFORMATION_FORM, span,
           "transformations belong in Productions; Abstract Syntax Tree only describes the nodes");
}

void begin_production(Reader *reader, Production production) {
    Productions *list = &reader->grammar->productions;
    if (is_in_abstract_section(reader)) {
        list = &reader->grammar->abstract_productions;
        if (production.has_transformation) {
            refuse_abstract_transformation(reader, production.transformation_span);
            production = (Production){.name = production.name};
        }
    }
    production.index = list->count;
    production.span = production.name.span;
    APPEND(reader->arena, *list, production);
    reader->production = &list->items[production.index];
}

void add_alternative(Reader *reader, Span separator, Alternative alternative) {
    if (span_length(alternative.span) == 0) {
        alternative.span = separator;
    }
    if (alternative.has_transformation && is_in_abstract_section(reader)) {
        refuse_abstract_transformation(reader, alternative.transformation_span);
    }
    APPEND(reader->arena, reader->production->alternatives, alternative);
}

// ---- The whole

Grammar *grammar_read(const Source *source, Diagnostics *diagnostics) {
    Grammar *grammar = g_new0(Grammar, 1);
    grammar->lexical_end = UINT32_MAX;
    g_autoptr(GHashTable) misspelt = g_hash_table_new(g_str_hash, g_str_equal);
    Reader reader = {
        .source = source,
        .diagnostics = diagnostics,
        .grammar = grammar,
        .arena = &grammar->arena,
        .misspelt = misspelt,
    };
    scan_lexemes(&reader);
    repair_lexemes(&reader);
    grammar->is_cut_short |= sable_parse(&reader) != 0;
    return grammar;
}

Notation notation_read(const Source *source, Arena *arena) {
    g_autoptr(Diagnostics) unread = diagnostics_new(LOCALE_ENGLISH);
    Grammar unused = {.is_cut_short = false};
    Reader reader = {.source = source, .diagnostics = unread, .grammar = &unused, .arena = arena};
    scan_lexemes(&reader);
    repair_lexemes(&reader);
    return (Notation){reader.lexemes, reader.comments};
}

void grammar_free(Grammar *grammar) {
    arena_clear(&grammar->arena);
    g_free(grammar);
}
