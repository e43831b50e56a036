/* Softy's tokens. Options and patterns such as WORD are in shared_definitions.l; white space and
   the mistakes common to all languages are in shared_rules.l. */

%{
#include "grammar/softy.tab.h"
#include "lexer/spelling.h"

static const LexicalRules rules = {
    .name = TOKEN_ID,
    .integer = TOKEN_CONST_INT,
    .real = TOKEN_CONST_FLOAT,
    .string = TOKEN_CONST_STRING,
    .character = TOKEN_CONST_CHAR,
    .string_quote = '"',
    .line_comment = "//",
    .max_name_length = 31,
};
%}

%%

"fun"                   return TOKEN_FUN;
"proc"                  return TOKEN_PROC;
"const"                 return TOKEN_CONST;
"int"                   return TOKEN_INT;
"float"                 return TOKEN_FLOAT;
"bool"                  return TOKEN_BOOL;
"char"                  return TOKEN_CHAR;
"string"                return TOKEN_STRING;
"if"                    return TOKEN_IF;
"ceif"                  return TOKEN_CEIF;
"else"                  return TOKEN_ELSE;
"while"                 return TOKEN_WHILE;
"for"                   return TOKEN_FOR;
"read"                  return TOKEN_READ;
"print"                 return TOKEN_PRINT;
"return"                return TOKEN_RETURN;
"length"                return TOKEN_LENGTH;

"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_TIMES;
"/"                     return TOKEN_DIVIDE;
"^"                     return TOKEN_POWER;
"::"                    return TOKEN_CONCAT;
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
"("                     return TOKEN_OPEN_PAREN;
")"                     return TOKEN_CLOSE_PAREN;
"["                     return TOKEN_OPEN_BRACKET;
"]"                     return TOKEN_CLOSE_BRACKET;
"{"                     return TOKEN_OPEN_BRACE;
"}"                     return TOKEN_CLOSE_BRACE;
":"                     return TOKEN_COLON;
";"                     return TOKEN_SEMICOLON;
","                     return TOKEN_COMMA;

"true"                  { read_boolean(scanner, true);  return TOKEN_CONST_BOOL; }
"false"                 { read_boolean(scanner, false); return TOKEN_CONST_BOOL; }
{WORD}                  { read_name(scanner);           return TOKEN_ID; }
{DIGITS}                { read_integer(scanner, 0, 10); return TOKEN_CONST_INT; }
{DIGITS}"."{DIGITS}     { read_real(scanner, 0);        return TOKEN_CONST_FLOAT; }
{DOUBLE_QUOTED}         { read_string(scanner);         return TOKEN_CONST_STRING; }
{SINGLE_QUOTED}         { read_character(scanner);      return TOKEN_CONST_CHAR; }

"//".*                  record_comment(scanner);

 /* Mistakes. */

{DIGITS}"."             |
"."{DIGITS}             return refuse_bare_point(scanner);
{DIGITS}("."{DIGITS})?[Ee][+-]?{DIGITS}     return refuse_exponent(scanner);
