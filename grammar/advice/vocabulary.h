// The words and operators of C, Java, Pascal, Python, Portugol and our five languages, as patterns
// (see advice.h).
#pragma once

#include "lexer/scanner.h"

#define OPENERS "{|comece|begin|inicio|comeco"
#define END_IF "fimse|fimenquanto|fimpara|endif|endwhile|endfor"
#define CLOSERS "}|termine|end|fim|fimfuncao|fimprocedimento|" END_IF
#define THEN "then|entao|do|faca"
#define ELSE "else|senao"
#define ELSE_IF "elif|elsif|elseif|senaose"
#define BEFORE_CONDITION "if|while|elif|ceif"
#define CALLED_KEYWORDS "length"
#define RETURN "return|retorne|retorna"
#define ASSIGNMENT ":=|<-|<<|="
#define TYPES                                                                                      \
    "inteiro|real|booleano|cadeia|logico|caractere|texto|int|integer|long|float|double|bool|"      \
    "boolean|char|str|string|charstring|void"

#define SIGNS "-|~"
#define NEGATIONS "!|not|nao"
#define ARITHMETIC "+|-|::|**|*|//|/|%|^|mod|div"
#define ORDERINGS "<>|<=|>=|<|>"
#define OPERATORS ARITHMETIC "|" ORDERINGS "|==|!=|=|&&|&|and|or|e|ou|||"

// Each entry lists words that mean the same. Any of them is read, and fixed, as whichever of the
// others the language has. Ends in NULL.
extern const char *const synonyms[];

// Patterns for the start of a statement. Ends in NULL.
extern const char *const statement_starts[];

// The length of the first word of `a|b|c`. A word that starts with `|` comes last.
size_t first_word_length(const char *words);

// The terminal that is spelt like one of `words`; 0 if there is none.
SymbolNumber terminal_among(const Lexicon *lexicon, const char *words);

// The terminal that is spelt `word`, or else like a synonym of it; 0 if there is none.
SymbolNumber native_terminal(const Lexicon *lexicon, const char *word);
