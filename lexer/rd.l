/* RD's tokens. Options and patterns such as WORD are in shared_definitions.l; white space and the
   mistakes common to all languages are in shared_rules.l. */

%{
#include "grammar/rd.tab.h"
#include "lexer/spelling.h"

static const LexicalRules rules = {
    .name = TOKEN_IDENTIFIER,
    .integer = TOKEN_LIT_INT,
    .real = TOKEN_LIT_REAL,
    .string = TOKEN_LIT_STRING,
    .character = TOKEN_LIT_CHAR,
    .string_quote = '"',
    .line_comment = "//",
    .max_name_length = 25,
    .keywords_ignore_case = true,
};
%}

/* No number starts with a needless zero. */
WHOLE           0|[1-9][0-9]*
FRACTION        "."{DIGITS}
EXPONENT        [Ee][+-]?{DIGITS}
REAL_TAIL       {FRACTION}{EXPONENT}?|{EXPONENT}

%%

 /* (?i:...) matches in any letter case. */
(?i:pgm)                return TOKEN_PGM;
(?i:end_pgm)            return TOKEN_END_PGM;
(?i:main)               return TOKEN_MAIN;
(?i:func)               return TOKEN_FUNC;
(?i:int)                return TOKEN_RD_INT;
(?i:real)               return TOKEN_RD_REAL;
(?i:string)             return TOKEN_RD_STRING;
(?i:char)               return TOKEN_RD_CHAR;
(?i:bool)               return TOKEN_RD_BOOL;
(?i:array)              return TOKEN_RD_ARRAY;
(?i:if)                 return TOKEN_IF;
(?i:else)               return TOKEN_ELSE;
(?i:switch)             return TOKEN_SWITCH;
(?i:case)               return TOKEN_CASE;
(?i:default)            return TOKEN_DEFAULT;
(?i:while)              return TOKEN_WHILE;
(?i:repeat)             return TOKEN_REPEAT;
(?i:from)               return TOKEN_FROM;
(?i:to)                 return TOKEN_TO;
(?i:step)               return TOKEN_STEP;
(?i:print)              return TOKEN_PRINT;
(?i:return)             return TOKEN_RD_RETURN;
(?i:div)                return TOKEN_INTDIV;
(?i:mod)                return TOKEN_MOD;
(?i:and)                return TOKEN_AND;
(?i:or)                 return TOKEN_OR;
(?i:not)                return TOKEN_NOT;

"~"                     return TOKEN_UNARY;
"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_MULT;
"/"                     return TOKEN_DIVIDE;
"**"                    return TOKEN_POW;
"=="                    return TOKEN_EQ;
"<>"                    return TOKEN_NE;
"<"                     return TOKEN_LT;
"<="                    return TOKEN_LE;
">"                     return TOKEN_GT;
">="                    return TOKEN_GE;
"="                     return TOKEN_ASSIGN;
"("                     return TOKEN_LPAREN;
")"                     return TOKEN_RPAREN;
"["                     return TOKEN_SLBRAC;
"]"                     return TOKEN_SRBRAC;
"{"                     return TOKEN_LBRAC;
"}"                     return TOKEN_RBRAC;
":"                     return TOKEN_COLON;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMA;

(?i:true)               { read_boolean(scanner, true);  return TOKEN_TRUE; }
(?i:false)              { read_boolean(scanner, false); return TOKEN_FALSE; }
[A-Za-z][A-Za-z0-9]*    { read_name(scanner);           return TOKEN_IDENTIFIER; }
{WHOLE}                 { read_integer(scanner, 0, 10); return TOKEN_LIT_INT; }
{WHOLE}{REAL_TAIL}      { read_real(scanner, 0);        return TOKEN_LIT_REAL; }
{DOUBLE_QUOTED}         { read_string(scanner);         return TOKEN_LIT_STRING; }
{SINGLE_QUOTED}         { read_character(scanner);      return TOKEN_LIT_CHAR; }
 /* It is the point that tells `f10.5` from the name `f10`. */
"f"{WHOLE}{FRACTION}{EXPONENT}? { read_real(scanner, 1); return TOKEN_LIT_REAL; }

"//".*                  record_comment(scanner);

 /* Mistakes. */

{WORD}                  return refuse_underscore(scanner);
{DIGITS}{REAL_TAIL}?    return refuse_leading_zero(scanner);
{DIGITS}"."             |
"."{DIGITS}             return refuse_bare_point(scanner);
