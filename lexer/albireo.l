/* Albireo's tokens. Options and patterns such as WORD are in shared_definitions.l; white space and
   the mistakes common to all languages are in shared_rules.l. */

%{
#include "grammar/albireo.tab.h"
#include "lexer/spelling.h"

static const LexicalRules rules = {
    .name = TOKEN_ID,
    .integer = TOKEN_CONST_INT,
    .real = TOKEN_CONST_FLOAT,
    .string = TOKEN_CONST_CHARSTRING,
    .character = TOKEN_CONST_CHAR,
    .string_quote = '"',
    .line_comment = "//",
};
%}

EXPONENT        [Ee][+-]?{DIGITS}
REAL            {DIGITS}("."{DIGITS}{EXPONENT}?|{EXPONENT})

%%

"foo"                   return TOKEN_FOO;
"empty"                 return TOKEN_EMPTY;
"int"                   return TOKEN_INT;
"float"                 return TOKEN_FLOAT;
"boolean"               return TOKEN_BOOLEAN;
"char"                  return TOKEN_CHAR;
"charstring"            return TOKEN_CHARSTRING;
"group"                 return TOKEN_GROUP;
"if"                    return TOKEN_IF;
"else"                  return TOKEN_ELSE;
"do"                    return TOKEN_DO;
"while"                 return TOKEN_WHILE;
"whilecontrol"          return TOKEN_WHILECONTROL;
"readin"                return TOKEN_READIN;
"printout"              return TOKEN_PRINTOUT;
"return"                return TOKEN_RETURN;

"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_TIMES;
"/"                     return TOKEN_DIVIDE;
"%"                     return TOKEN_REMAINDER;
"<"                     return TOKEN_LESS;
"<="                    return TOKEN_LESS_OR_EQUAL;
">"                     return TOKEN_GREATER;
">="                    return TOKEN_GREATER_OR_EQUAL;
"=="                    return TOKEN_EQUAL;
"!="                    return TOKEN_NOT_EQUAL;
"&&"                    return TOKEN_AND;
"||"                    return TOKEN_OR;
"!"                     return TOKEN_NOT;
"="                     return TOKEN_ASSIGN;
"+="                    return TOKEN_PLUS_ASSIGN;
"-="                    return TOKEN_MINUS_ASSIGN;
"*="                    return TOKEN_TIMES_ASSIGN;
"/="                    return TOKEN_DIVIDE_ASSIGN;
"%="                    return TOKEN_REMAINDER_ASSIGN;
"("                     return TOKEN_OPEN_PAREN;
")"                     return TOKEN_CLOSE_PAREN;
"["                     return TOKEN_OPEN_BRACKET;
"]"                     return TOKEN_CLOSE_BRACKET;
"{"                     return TOKEN_OPEN_BRACE;
"}"                     return TOKEN_CLOSE_BRACE;
":"                     return TOKEN_COLON;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMMA;

"yes"                   { read_boolean(scanner, true);  return TOKEN_CONST_BOOLEAN; }
"no"                    { read_boolean(scanner, false); return TOKEN_CONST_BOOLEAN; }
[a-z][A-Za-z0-9]*       { read_name(scanner);           return TOKEN_ID; }
{DIGITS}                { read_integer(scanner, 0, 10); return TOKEN_CONST_INT; }
{REAL}                  { read_real(scanner, 0);        return TOKEN_CONST_FLOAT; }
".f"{DIGITS}            { read_integer(scanner, 2, 10); return TOKEN_FORMAT; }
{DOUBLE_QUOTED}         { read_string(scanner);         return TOKEN_CONST_CHARSTRING; }
{SINGLE_QUOTED}         { read_character(scanner);      return TOKEN_CONST_CHAR; }

"//".*                  record_comment(scanner);

 /* Mistakes. */

"String"                { refuse_foreign_word(scanner, "charstring"); return TOKEN_CHARSTRING; }
"True"                  { refuse_foreign_word(scanner, "yes"); return TOKEN_CONST_BOOLEAN; }
"False"                 { refuse_foreign_word(scanner, "no");  return TOKEN_CONST_BOOLEAN; }
[A-Z][A-Za-z0-9]*       return refuse_capital(scanner);
{WORD}                  return refuse_underscore(scanner);
{DIGITS}"."             |
"."{DIGITS}             return refuse_bare_point(scanner);
