/* Sarapatel's tokens. Options and patterns such as WORD are in shared_definitions.l; white space
   and the mistakes common to all languages are in shared_rules.l. */

%{
#include "grammar/sarapatel.tab.h"

static const LexicalRules rules = {
    .name = TOKEN_ID,
    .integer = TOKEN_INTEIRO,
    .real = TOKEN_REAL,
    .string = TOKEN_CADEIA,
    .string_quote = '\'',
    .line_comment = "--",
    .block_comment = "{ ... }",
};
%}

/* Exclusive start conditions: inside one, only its own rules apply. */
%x COMMENT AFTER_APOSTROPHE

DECIMAL         {DIGITS}","{DIGITS}
/* A string may span lines. */
STRING_BODY     ([^'\\]|\\(.|\n))*

%%

"var"                   return TOKEN_VAR;
"const"                 return TOKEN_CONST;
"procedimento"          return TOKEN_PROCEDIMENTO;
"funcao"                return TOKEN_FUNCAO;
"comece"                return TOKEN_COMECE;
"termine"               return TOKEN_TERMINE;
"se"                    return TOKEN_SE;
"senao"                 return TOKEN_SENAO;
"enquanto"              return TOKEN_ENQUANTO;
"inteiro"               return TOKEN_TIPO_INTEIRO;
"real"                  return TOKEN_TIPO_REAL;
"booleano"              return TOKEN_TIPO_BOOLEANO;
"cadeia"                return TOKEN_TIPO_CADEIA;
"e"                     return TOKEN_E;
"ou"                    return TOKEN_OU;
"nao"                   return TOKEN_NAO;

"+"                     return TOKEN_MAIS;
"-"                     return TOKEN_MENOS;
"*"                     return TOKEN_VEZES;
"/"                     return TOKEN_DIVISAO;
"%"                     return TOKEN_RESTO;
"="                     return TOKEN_IGUAL;
">"                     return TOKEN_MAIOR;
">="                    return TOKEN_MAIOR_OU_IGUAL;
"<<"                    return TOKEN_ATRIBUICAO;
">>"                    return TOKEN_PARTIDA;
"("                     return TOKEN_ABRE_PARENTESE;
")"                     return TOKEN_FECHA_PARENTESE;
"["                     return TOKEN_ABRE_COLCHETE;
"]"                     return TOKEN_FECHA_COLCHETE;
"|"                     return TOKEN_BARRA;
":"                     return TOKEN_DOIS_PONTOS;
";"                     return TOKEN_PONTO_E_VIRGULA;

"verdade"               { read_boolean(scanner, true);  return TOKEN_BOOLEANO; }
"falso"                 { read_boolean(scanner, false); return TOKEN_BOOLEANO; }
{WORD}                  { read_name(scanner);           return TOKEN_ID; }
{DIGITS}                { read_integer(scanner, 0, 10); return TOKEN_INTEIRO; }
"0b"[01]+               { read_integer(scanner, 2, 2);  return TOKEN_INTEIRO; }
{DECIMAL}               { read_real(scanner, 0);        return TOKEN_REAL; }
'{STRING_BODY}'         {
    if (string_has_run_on(scanner)) {
        RESCAN_REST(refuse_unclosed_quote(scanner));
    }
    if (refuse_apostrophe(scanner)) {
        BEGIN(AFTER_APOSTROPHE);
    }
    read_string(scanner);
    return TOKEN_CADEIA;
}

"--".*                  {
    if (dashes_are_decrement(scanner)) {
        RESCAN_REST(SYMBOL_INVALID_TOKEN);
    }
    check_glued_comment(scanner);
    record_comment(scanner);
}

 /* Read flat, a comment ends at the first '}'; read nested, at the one that matches its '{'. */
"{"                     {
    if (brace_opens_block(scanner)) {
        return TOKEN_COMECE;
    }
    open_comment(scanner);
    BEGIN(COMMENT);
}
<COMMENT>{
    "{"                 open_comment(scanner);
    "}"                 { if (close_comment(scanner)) BEGIN(INITIAL); }
    [^{}]+              /* skipped */
    <<EOF>>             { refuse_unclosed_comment(scanner); return read_end_of_file(scanner); }
}

 /* Mistakes. */

"}"                     return brace_closes_block(scanner) ? TOKEN_TERMINE : SYMBOL_INVALID_TOKEN;
"0b"[0-9A-Za-z_]*       return refuse_binary(scanner);
{DIGITS}"."[0-9]*       |
"."{DIGITS}             return refuse_decimal_mark(scanner);
{DECIMAL}{WORD}         return refuse_number(scanner);
{DOUBLE_QUOTED}         return refuse_quotes(scanner);
<AFTER_APOSTROPHE>{
    [^']+               /* skipped */
    '                   BEGIN(INITIAL);
    <<EOF>>             return read_end_of_file(scanner);
}
