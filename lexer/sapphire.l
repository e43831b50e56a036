/* Sapphire's tokens. Options and patterns such as WORD are in shared_definitions.l; white space,
   line ends and the mistakes common to all languages are in shared_rules.l. */

%{
#include "grammar/sapphire.tab.h"
#include "lexer/spelling.h"

/* The specification puts the operators of each level in one category. */
static const Category categories[] = {
    {TOKEN_PLUS, "OP_ADD"},         {TOKEN_MINUS, "OP_ADD"},
    {TOKEN_TIMES, "OP_MULTI"},      {TOKEN_DIVIDE, "OP_MULTI"},
    {TOKEN_LESS, "OP_RELAT"},       {TOKEN_LESS_OR_EQUAL, "OP_RELAT"},
    {TOKEN_GREATER, "OP_RELAT"},    {TOKEN_GREATER_OR_EQUAL, "OP_RELAT"},
    {TOKEN_EQUAL, "OP_REL_EQ"},     {TOKEN_NOT_EQUAL, "OP_REL_EQ"},
    {0},
};

static const LexicalRules rules = {
    .name = TOKEN_ID,
    .integer = TOKEN_CONST_INT,
    .real = TOKEN_CONST_FLOAT,
    .string = TOKEN_CONST_STR,
    .character = TOKEN_CONST_CHAR,
    .line_end = TOKEN_END_INS,
    .string_quote = '"',
    .line_comment = "@",
    .max_name_length = 30,
    .categories = categories,
};
%}

%%

"func"                  return TOKEN_FUNC;
"main"                  return TOKEN_MAIN;
"void"                  return TOKEN_VOID;
"int"                   return TOKEN_INT;
"float"                 return TOKEN_FLOAT;
"bool"                  return TOKEN_BOOL;
"char"                  return TOKEN_CHAR;
"str"                   return TOKEN_STR;
"input"                 return TOKEN_INS_INPUT;
"show"                  return TOKEN_INS_SHOW;
"if"                    return TOKEN_INS_IF;
"elif"                  return TOKEN_INS_ELIF;
"else"                  return TOKEN_INS_ELSE;
"for"                   return TOKEN_INS_FOR;
"while"                 return TOKEN_INS_WHILE;
"return"                return TOKEN_INS_RETURN;
"end"                   return TOKEN_END_SCP;
"and"                   return TOKEN_OP_AND;
"or"                    return TOKEN_OP_OR;
"not"                   return TOKEN_OP_NEG;

"+"                     return TOKEN_PLUS;
"-"                     return TOKEN_MINUS;
"*"                     return TOKEN_TIMES;
"/"                     return TOKEN_DIVIDE;
"^"                     return TOKEN_OP_EXP;
"&"                     return TOKEN_OP_CONCAT;
"<"                     return TOKEN_LESS;
"<="                    return TOKEN_LESS_OR_EQUAL;
">"                     return TOKEN_GREATER;
">="                    return TOKEN_GREATER_OR_EQUAL;
"=="                    return TOKEN_EQUAL;
"!="                    return TOKEN_NOT_EQUAL;
"="                     return TOKEN_OP_ATRIB;
":"                     return TOKEN_BEGIN_SCP;
","                     return TOKEN_SEPARATOR;
"++"                    return TOKEN_OP_INCR;
 /* Only where a statement may end: `a--1` subtracts a negative number. */
"--"/{BLANK}*[:@\n;)]   return TOKEN_OP_DECR;

 /* Between brackets, a line end is white space. */
"("                     { open_bracket(scanner);  return TOKEN_BEGIN_PARM; }
")"                     { close_bracket(scanner); return TOKEN_END_PARM; }
"["                     { open_bracket(scanner);  return TOKEN_BEGIN_ARR; }
"]"                     { close_bracket(scanner); return TOKEN_END_ARR; }

"true"                  { read_boolean(scanner, true);  return TOKEN_CONST_BOOL; }
"false"                 { read_boolean(scanner, false); return TOKEN_CONST_BOOL; }
[A-Za-z][A-Za-z0-9]*    { read_name(scanner);           return TOKEN_ID; }
{DIGITS}                { read_integer(scanner, 0, 10); return TOKEN_CONST_INT; }
{DIGITS}"."{DIGITS}     { read_real(scanner, 0);        return TOKEN_CONST_FLOAT; }
{DIGITS}"."/[A-Za-z(]   { read_integer(scanner, 0, 10); return TOKEN_OP_FORMAT; }
{DOUBLE_QUOTED}         { read_string(scanner);         return TOKEN_CONST_STR; }
{SINGLE_QUOTED}         { read_character(scanner);      return TOKEN_CONST_CHAR; }

"@".*                   record_comment(scanner);

 /* Mistakes. */

{WORD}                  return refuse_underscore(scanner);
{DIGITS}"."             |
"."{DIGITS}             return refuse_bare_point(scanner);
{DIGITS}("."{DIGITS})?[Ee][+-]?{DIGITS}     return refuse_exponent(scanner);
