/* The lexemes of SableCC's notation. */

%option reentrant prefix="sable_scanner_" full ecs 8bit nodefault warn
%option noyywrap nounput noinput never-interactive batch

%{
#include "sable/notation/reader.h"
#include "support/characters.h"

#define YY_DECL static LexemeKind scan(Reader *reader, Span *span, yyscan_t yyscanner)
#define YY_INPUT(buffer, count, room) ((count) = 0)
#define YY_USER_ACTION *span = (Span){span->end, span->end + (uint32_t)yyleng};

/* Keeps the first bytes of the match, and leaves the rest to be scanned. */
#define KEEP(length) \
    do { \
        const int kept = (int)(length); \
        span->end = span->start + (uint32_t)kept; \
        yyless(kept); \
    } while (0)
%}

/* From 'Package' to the ';', names are Java's. From '->' to the '}', New and Null are reserved. */
%s IN_PACKAGE AFTER_ARROW

NAME            [a-z][a-z0-9]*(_[a-z][a-z0-9]*)*
JAVA_NAME       [A-Za-z_$][A-Za-z0-9_$]*

/* What a student may take for a name: it has capitals, accents or a misplaced '_'. */
LETTER          [A-Za-z_]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4\xC5\xCC][\x80-\xBF]
WORD_TAIL       ({LETTER}|[0-9])*

/* The source is UTF-8, and flex sees its bytes. */
NON_ASCII       [\xC0-\xFF][\x80-\xBF]*
CONTROL         [\x01-\x08\x0B-\x1F\x7F]
INVISIBLE       {CONTROL}|\xC2[\x80-\xA0\xAD]|\xE2\x80[\x80-\x8F\xA8-\xAF]|\xEF\xBB\xBF
CURLY_QUOTE     \xE2\x80[\x98\x99\x9C\x9D]

%%

[ \t\n]                             ;
"//".*\n                            |
"/*"([^*]|"*"+[^*/])*"*"+"/"        APPEND(reader->arena, reader->comments, *span);

<IN_PACKAGE>{JAVA_NAME}             return LEXEME_NAME;
{NAME}                              return LEXEME_NAME;

    /* SableCC needs no space beside a reserved word. These rules take the whole run of letters,
       so as to win over the last one, and give back what is not theirs. The words of headings are
       odd words here, and repair.c puts them together. */
"Package"/{WORD_TAIL}               { BEGIN(IN_PACKAGE); return LEXEME_ODD_WORD; }
"Helpers"/{WORD_TAIL}               return LEXEME_ODD_WORD;
"States"/{WORD_TAIL}                return LEXEME_ODD_WORD;
"Tokens"/{WORD_TAIL}                return LEXEME_ODD_WORD;
"Ignored"/{WORD_TAIL}               return LEXEME_ODD_WORD;
"Productions"/{WORD_TAIL}           return LEXEME_ODD_WORD;
"Abstract"/{WORD_TAIL}              return LEXEME_ODD_WORD;
"Syntax"/{WORD_TAIL}                return LEXEME_ODD_WORD;
"Tree"/{WORD_TAIL}                  return LEXEME_ODD_WORD;
<AFTER_ARROW>"New"/{WORD_TAIL}      return LEXEME_NEW;
<AFTER_ARROW>"Null"/{WORD_TAIL}     return LEXEME_NULL;
<AFTER_ARROW>{NAME}(New|Null){WORD_TAIL} |
<INITIAL,AFTER_ARROW>{NAME}[TP]"."  { KEEP(strcspn(yytext, "NTP")); return LEXEME_NAME; }
"T"                                 return LEXEME_T;
"P"                                 return LEXEME_P;
"<"{LETTER}{WORD_TAIL}">"           |
{LETTER}{WORD_TAIL}                 return LEXEME_ODD_WORD;

[0-9]+                              |
0[xX][0-9A-Fa-f]+                   |
'([^\n\x80-\xFF]|[\xC0-\xEF][\x80-\xBF]*)' return LEXEME_CHARACTER;
'[^'\n]+'                           return LEXEME_STRING;

";"                                 { BEGIN(INITIAL); return LEXEME_SEMICOLON; }
"->"                                { BEGIN(AFTER_ARROW); return LEXEME_ARROW; }
"}"                                 { BEGIN(INITIAL); return LEXEME_CLOSE_BRACE; }
"{"                                 return LEXEME_OPEN_BRACE;
"["                                 return LEXEME_OPEN_BRACKET;
"]"                                 return LEXEME_CLOSE_BRACKET;
"("                                 return LEXEME_OPEN_PARENTHESIS;
")"                                 return LEXEME_CLOSE_PARENTHESIS;
"="                                 return LEXEME_EQUALS;
"|"                                 return LEXEME_BAR;
","                                 return LEXEME_COMMA;
":"                                 return LEXEME_COLON;
"."                                 return LEXEME_DOT;
".."                                return LEXEME_DOTS;
"?"                                 return LEXEME_QUESTION;
"*"                                 return LEXEME_STAR;
"+"                                 return LEXEME_PLUS;
"-"                                 return LEXEME_MINUS;

    /* The rest are mistakes. */

\"[^"\n]*\"                         |
{CURLY_QUOTE}[^\n\xE2]*{CURLY_QUOTE} return LEXEME_MISQUOTED;

{INVISIBLE}                         report_invisible(reader, *span);

":"?":=" {
    report(reader->diagnostics, CODE_DEFINITION_FORM, *span,
           "a definition is written with '=', not '%s'", yytext);
    return LEXEME_EQUALS;
}

"''" {
    report(reader->diagnostics, CODE_GRAMMAR_QUOTES, *span,
           "quotes cannot be empty: write a space as ' ', a quote as ''' and no text as nothing");
    return LEXEME_REFUSED;
}

'[^'\n]* {
    report(reader->diagnostics, CODE_GRAMMAR_QUOTES, *span,
           "this quote is not closed on its line; the quote character itself is written ''' or 39");
    return LEXEME_REFUSED;
}

"//".* {
    report(reader->diagnostics, CODE_GRAMMAR_COMMENT, *span,
           "SableCC needs a line break after a '//' comment, even at the end of the file");
    report_fix(reader->diagnostics, span_at(span->end), "\n");
    APPEND(reader->arena, reader->comments, *span);
}

^[ \t]*("#"|"--").* {
    report(reader->diagnostics, CODE_GRAMMAR_COMMENT, *span,
           "a grammar's comments start with '//', or stand between '/*' and '*/'");
}

"/*" {
    report(reader->diagnostics, CODE_GRAMMAR_COMMENT, *span,
           "this comment is never closed: end it with '*/'");
    APPEND(reader->arena, reader->comments, (Span){span->start, reader->source->length});
    reader->grammar->is_cut_short = true;
    return LEXEME_END;
}

{NON_ASCII}|.                       return LEXEME_STRAY;

<<EOF>>                             return LEXEME_END;

%%

static bool starts_long_word(const char *text) {
    size_t length = 0;
    while (is_word_character(text[length]) || (unsigned char)text[length] >= 0x80) {
        length++;
    }
    return length > MAX_GRAMMAR_WORD_LENGTH;
}

void scan_lexemes(Reader *reader) {
    yyscan_t scanner = NULL;
    yylex_init(&scanner);
    yy_scan_bytes(reader->source->text, (int)reader->source->length, scanner);
    Span span = {0};
    for (LexemeKind kind; (kind = scan(reader, &span, scanner)) != LEXEME_END;) {
        if (reader->lexemes.count == MAX_LEXEMES) {
            report(reader->diagnostics, CODE_GRAMMAR_TOO_LARGE, span,
                   "a grammar may have up to %d words and signs", MAX_LEXEMES);
            reader->grammar->is_cut_short = true;
            break;
        }
        if (starts_long_word(text_at(reader, span))) {
            report(reader->diagnostics, CODE_GRAMMAR_TOO_LARGE, span,
                   "a word may have up to %d letters", MAX_GRAMMAR_WORD_LENGTH);
            reader->grammar->is_cut_short = true;
            break;
        }
        APPEND(reader->arena, reader->lexemes, (Lexeme){.kind = kind, .span = span});
    }
    APPEND(reader->arena, reader->lexemes, (Lexeme){.kind = LEXEME_END, .span = span_at(span.end)});
    yylex_destroy(scanner);
}
