// The words and signs of SableCC's notation. They are called lexemes, so that "token" always means
// one that the grammar defines.
#pragma once

#include "sable/notation/parser.tab.h"
#include "support/source.h"

typedef sable_token_kind_t LexemeKind;

typedef struct {
    LexemeKind kind;
    LexemeKind section; // the last heading up to here, or LEXEME_END before the first
    Span span;
} Lexeme;
typedef LIST_OF(Lexeme) Lexemes; // the last is LEXEME_END
typedef LIST_OF(Span) Comments;

typedef struct {
    Lexemes lexemes;
    Comments comments;
} Notation;

// For an editor: the lexemes as the parser would get them, in `arena`. It reports nothing.
Notation notation_read(const Source *source, Arena *arena);

// "Ignored Tokens", for instance.
const char *heading_title(LexemeKind heading);

static inline bool is_word(const Lexeme *lexeme) {
    return lexeme->kind == LEXEME_NAME || lexeme->kind == LEXEME_ODD_WORD;
}

static inline bool is_heading(LexemeKind kind) {
    return kind >= LEXEME_PACKAGE && kind <= LEXEME_ABSTRACT;
}

static inline bool holds_productions(LexemeKind section) {
    return section == LEXEME_PRODUCTIONS || section == LEXEME_ABSTRACT;
}
