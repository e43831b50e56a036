/* Flex reads three files as one: this one, a language's own, and shared_rules.l. */

/* No globals: all state is in flex's own structure and in `scanner`. */
%option reentrant

/* Uncompressed tables are the fastest. They cover only ASCII unless 8bit is asked for. */
%option full 8bit

/* Text that no rule matches is a fault in the scanner, found when it is built. */
%option nodefault warn

/* The whole file is in memory. */
%option noyywrap nounput noinput never-interactive batch

%{
#include "lexer/actions.h"

#define YY_DECL static int scan(Scanner *scanner, yyscan_t yyscanner)

/* Nothing is left to read, so the scanner needs no call to the system. */
#define YY_INPUT(buffer, count, room) ((count) = 0)

/* Runs before every action. */
#define YY_USER_ACTION \
    scanner->span.start = (uint32_t)(yytext - scanner->buffer); \
    scanner->span.end = scanner->span.start + (uint32_t)yyleng;

/* Returns a token whose span was cut short, and leaves the rest of the match to be scanned. */
#define RESCAN_REST(token) \
    do { \
        const SymbolNumber symbol = (token); \
        yyless((int)span_length(scanner->span)); \
        return symbol; \
    } while (0)
%}

DIGITS          [0-9]+
WORD            [A-Za-z_][A-Za-z0-9_]*
DOUBLE_QUOTED   \"([^"\\\n]|\\.)*\"
SINGLE_QUOTED   '([^'\\\n]|\\.)*'

/* The source is UTF-8, and flex sees its bytes. */
NON_ASCII       [\xC0-\xFF][\x80-\xBF]*
/* Latin letters with accents, and combining accents. */
ACCENTED        \xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4\xC5\xCC][\x80-\xBF]
/* No-break, typographic and zero-width spaces, as pasted from a PDF or a web page. */
PASTED_SPACE    \xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xEF\xBB\xBF
BLANK           [ \t\f\v]|{PASTED_SPACE}
/* Curly quotes, and the accents that are typed for quotes. */
FALSE_QUOTE     \xE2\x80[\x98\x99\x9C\x9D]|\xC2\xB4|`
/* Any character of a line but a quote of some kind. */
NOT_QUOTE       [^\n`'"\xC2\xE2]|\xC2[^\xB4]|\xE2[^\x80]|\xE2\x80[^\x98\x99\x9C\x9D]

