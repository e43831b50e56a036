#include "grammar/advice/vocabulary.h"

#include <string.h>

// Operators that only look alike are not here: `^` is a power in Sapphire and not in C, `//` rounds
// down, and `<<` shifts. See SIMILAR_OPERATORS in shared_habits.h.
const char *const synonyms[] = {
    "==|===",
    "!=|<>|=/=|!==|≠",
    ">=|=>|≥",
    "<=|=<|≤",
    "&&|and|e",
    "or|ou|||",
    NEGATIONS,
    "%|mod",
    "/|÷",
    "*|×",
    "-|–|—|−",

    OPENERS,
    (CLOSERS),
    "if|se",
    ELSE,
    ("ceif|" ELSE_IF),
    "while|enquanto",
    "for|whilecontrol|repeat",
    RETURN,
    "func|fun|foo|funcao|function|def|fn",
    "proc|procedimento|procedure|void",
    "void|empty",
    "var|let|variavel",
    "const|constante|final",
    "pgm|program",
    "print|show|printout",

    "int|inteiro|integer|long",
    "real|float|double",
    "bool|boolean|booleano|logico",
    "char|character|caractere",
    "string|str|charstring|cadeia|texto",
    "cadeia|char|caractere",
    NULL,
};

const char *const statement_starts[] = {
    ("if|se|while|enquanto|for|para|whilecontrol|repeat|switch|" RETURN),
    "print|show|printout|input|read|readin",
    "NAME ( ANYTHING ) ;",
    ("OPERAND " ASSIGNMENT),
    NULL,
};

size_t first_word_length(const char *words) {
    return strcspn(words, words[0] == '|' ? " " : "| ");
}

SymbolNumber terminal_among(const Lexicon *lexicon, const char *words) {
    for (size_t length = 0; *words; words += length + (words[length] != '\0')) {
        length = first_word_length(words);
        g_autofree char *word = g_strndup(words, length);
        const SymbolNumber symbol = terminal_spelled(lexicon, word);
        if (symbol) {
            return symbol;
        }
    }
    return 0;
}

static bool is_among(const char *word, const char *words) {
    for (size_t length = 0; *words; words += length + (words[length] != '\0')) {
        length = first_word_length(words);
        if (strncmp(word, words, length) == 0 && word[length] == '\0') {
            return true;
        }
    }
    return false;
}

SymbolNumber native_terminal(const Lexicon *lexicon, const char *word) {
    SymbolNumber symbol = terminal_spelled(lexicon, word);
    for (const char *const *words = synonyms; *words && !symbol; words++) {
        symbol = is_among(word, *words) ? terminal_among(lexicon, *words) : 0;
    }
    return symbol;
}
