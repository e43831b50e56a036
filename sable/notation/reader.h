// What the files of notation/ share. A grammar is read in three steps: scanner.l cuts the text into
// lexemes, repair.c corrects mistakes such as a missing ';', and parser.y builds the Grammar.
#pragma once

#include "sable/notation/lexemes.h"
#include "sable/notation/notation.h"

enum {
    // A token takes at least three, so the number of each token fits in a 16-bit SymbolNumber.
    MAX_LEXEMES = 190000,
    // In bytes. A name goes into that of a Java file, which can have no more than 255.
    MAX_GRAMMAR_WORD_LENGTH = 255,
};

struct Reader {
    const Source *source;
    Diagnostics *diagnostics;
    Grammar *grammar;
    Arena *arena; // the grammar's
    Lexemes lexemes;
    Comments comments;
    uint32_t next;          // the lexeme that the parser will take
    GHashTable *misspelt;   // the names that have been refused, each of them once
    Production *production; // the one being read
};

static inline const char *text_at(const Reader *reader, Span span) {
    return reader->source->text + span.start;
}

static inline char *copy_text(const Reader *reader, Span span) {
    return arena_copy(reader->arena, text_at(reader, span), span_length(span));
}

// scanner.l
void scan_lexemes(Reader *reader);

// repair.c
void repair_lexemes(Reader *reader);
Word word_of(Reader *reader, const Lexeme *lexeme);

// reader.c: the parser's input and its actions.
LexemeKind sable_lex(SABLE_STYPE *value, Span *span, Reader *reader);
Span span_of_rule(const Span *parts, int count);
Regex regex_of_parts(RegexKind kind, Span span, Regexes parts);
Regex regex_of_pair(Reader *reader, RegexKind kind, Span span, Regex left, Regex right);
Regex repeated_regex(Reader *reader, Span span, Regex regex, Repetition repetition);
void begin_production(Reader *reader, Production production);
void add_alternative(Reader *reader, Span separator, Alternative alternative);

// syntax_errors.c
void sable_error(const Span *span, Reader *reader, const char *message);
void report_invisible(Reader *reader, Span span);
void refuse_quoted(Reader *reader, Span span);
Word refuse_literal(Reader *reader, Span span);
void refuse_group(Reader *reader, Span span, Repetition repetition);
void check_list_items(Reader *reader, Terms items);
void skip_definition(Reader *reader, Span end);
