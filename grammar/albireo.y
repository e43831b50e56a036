/* Albireo's grammar. The nonterminals are named after the specification's forms, such as
   `foo <retorno> <nome> (<parametro, ...>)`. sarapatel.y explains the directives. */

%code requires { #include "grammar/front_end.h" }
%code {
#include "ast/declarators.h"
#include "grammar/mistakes/mistakes.h"
#include "grammar/observer.h"
}
%parse-param {Parser *parser} {Unit *unit}
%expect 0

%token
    FOO "foo"  EMPTY "empty"  GROUP "group"
    INT "int"  FLOAT "float"  BOOLEAN "boolean"  CHAR "char"  CHARSTRING "charstring"
    IF "if"  ELSE "else"  DO "do"  WHILE "while"  WHILECONTROL "whilecontrol"
    READIN "readin"  PRINTOUT "printout"  RETURN "return"
    PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  REMAINDER "%"
    PLUS_ASSIGN "+="  MINUS_ASSIGN "-="  TIMES_ASSIGN "*="  DIVIDE_ASSIGN "/="
    REMAINDER_ASSIGN "%="
    LESS "<"  LESS_OR_EQUAL "<="  GREATER ">"  GREATER_OR_EQUAL ">="  EQUAL "=="  NOT_EQUAL "!="
    AND "&&"  OR "||"  NOT "!"  ASSIGN "="  COLON ":"  SEMICOLON ";"  COMMA ","
    OPEN_PAREN "("  CLOSE_PAREN ")"  OPEN_BRACKET "["  CLOSE_BRACKET "]"
    OPEN_BRACE "{"  CLOSE_BRACE "}"

%token <identifier> ID
%token <node> CONST_INT CONST_FLOAT CONST_BOOLEAN CONST_CHAR CONST_CHARSTRING FORMAT
%nterm <type> tipo
%nterm <op> atribuidor
%nterm <list> definicoes parametros lista_parametros declaracao declaradores grupos
%nterm <list> instrucoes entradas argumentos lista_exp
%nterm <node> funcao retorno parametro declarador grupo tamanho valor_inicial
%nterm <node> bloco corpo instrucao condicional simples passo entrada saida exp variavel chamada
%nterm <node> error_unbraced error_else_if error_format
%nterm <node> error_do_while

/* Precedence, loosest first. Comparisons do not chain. */
%left "||"
%left "&&"
%nonassoc "==" "!="
%nonassoc "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence "!"

%%

programa
    : definicoes                        { unit->program = new_list(unit, @$, NODE_PROGRAM, $1); }
    ;

definicoes
    : %empty                            { $$ = EMPTY_LIST; }
    | definicoes declaracao             { $$ = list_concat($1, $2); }
    | definicoes funcao                 { $$ = list_append($1, $2); }
    ;

/* Functions */

funcao
    : "foo" retorno ID "(" parametros ")" bloco
                                        { $$ = new_routine(unit, @$, $2, $3, $5, $7); }
    ;

retorno
    : "empty"                           { $$ = NULL; }
    | tipo                              { $$ = new_type(unit, @$, $1); }
    | "group" tipo
        { $$ = new_sized_type(unit, @$, $2, new_open_size(unit, @1)); }
    ;

parametros
    : %empty                            { $$ = EMPTY_LIST; }
    | lista_parametros
    ;

lista_parametros
    : parametro                         { $$ = list_of($1); }
    | lista_parametros "," parametro    { $$ = list_append($1, $3); }
    ;

parametro
    : tipo ID                           { $$ = new_parameter(unit, @$, $1, $2, NULL); }
    | "group" tipo ID tamanho           { $$ = new_parameter(unit, @$, $2, $3, $4); }
    ;

/* Declarations */

declaracao
    : tipo declaradores ";"             { $$ = declare_all(NODE_VARIABLE, $1, $2); }
    | "group" tipo grupos ";"           { $$ = declare_all(NODE_VARIABLE, $2, $3); }
    ;

declaradores
    : declarador                        { $$ = list_of($1); }
    | declaradores "," declarador       { $$ = list_append($1, $3); }
    ;

declarador
    : ID valor_inicial                  { $$ = new_declarator(unit, @$, $1, NULL, $2); }
    ;

grupos
    : grupo                             { $$ = list_of($1); }
    | grupos "," grupo                  { $$ = list_append($1, $3); }
    ;

grupo
    : ID tamanho valor_inicial          { $$ = new_declarator(unit, @$, $1, $2, $3); }
    ;

tamanho
    : %empty                            { $$ = new_open_size(unit, @$); }
    | "[" "]"                           { $$ = new_open_size(unit, @$); }
    | "[" exp "]"                       { $$ = $2; }
    ;

valor_inicial
    : %empty                            { $$ = NULL; }
    | "=" exp                           { $$ = $2; }
    ;

tipo
    : "int"                             { $$ = TYPE_INTEGER; }
    | "float"                           { $$ = TYPE_REAL; }
    | "boolean"                         { $$ = TYPE_BOOLEAN; }
    | "char"                            { $$ = TYPE_CHARACTER; }
    | "charstring"                      { $$ = TYPE_STRING; }
    ;

/* Statements */

bloco
    : "{" instrucoes "}"                { $$ = new_list(unit, @$, NODE_BLOCK, $2); }
    ;

instrucoes
    : %empty                            { $$ = EMPTY_LIST; }
    | instrucoes declaracao             { $$ = list_concat($1, $2); }
    | instrucoes instrucao              { $$ = list_append($1, $2); }
    ;

instrucao
    : simples ";"
    | bloco
    | condicional
    | "while" "(" exp ")" corpo         { $$ = new_guarded(unit, @$, NODE_WHILE, $3, $5); }
    | "whilecontrol" "(" tipo ID "=" exp ":" exp passo ")" corpo
        { $$ = new_count(unit, @$, (CountedLoop){.declaration = new_counter(unit, @3, $3, $4),
                                                 .counter = new_name(unit, $4), .start = $6,
                                                 .limit = $8, .step = $9, .body = $11,
                                                 .includes_limit = true, .reevaluates = true}); }
    | "whilecontrol" "(" ID "=" exp ":" exp passo ")" corpo
        { $$ = new_count(unit, @$, (CountedLoop){.counter = new_name(unit, $3), .start = $5,
                                                 .limit = $7, .step = $8, .body = $10,
                                                 .includes_limit = true, .reevaluates = true}); }
    ;

condicional
    : "if" "(" exp ")" "do" corpo       { $$ = new_choice(unit, @$, NODE_IF, $3, $6, NULL); }
    | "if" "(" exp ")" "do" corpo "else" "do" corpo
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $6, $9); }
    ;

/* Of a branch or a loop. The mistakes below give it a second alternative. */
corpo
    : bloco
    ;

simples
    : variavel atribuidor exp           { $$ = new_assign(unit, @$, $1, $2, @2, $3); }
    | chamada
    | "readin" "(" entradas ")"         { $$ = new_list(unit, @$, NODE_READ, $3); }
    | "printout" "(" saida ")"          { $$ = new_list(unit, @$, NODE_PRINT, list_of($3)); }
    | "return" exp                      { $$ = new_wrapper(unit, @$, NODE_RETURN, $2); }
    | "return"                          { $$ = new_wrapper(unit, @$, NODE_RETURN, NULL); }
    ;

atribuidor
    : "="                               { $$ = OP_NONE; }
    | "+="                              { $$ = OP_ADD; }
    | "-="                              { $$ = OP_SUBTRACT; }
    | "*="                              { $$ = OP_MULTIPLY; }
    | "/="                              { $$ = OP_DIVIDE; }
    | "%="                              { $$ = OP_REMAINDER; }
    ;

passo
    : %empty                            { $$ = NULL; }
    | ":" exp                           { $$ = $2; }
    ;

entradas
    : entrada                           { $$ = list_of($1); }
    | entradas "," entrada              { $$ = list_append($1, $3); }
    ;

entrada
    : variavel
    | tipo variavel                     { $$ = new_cast(unit, @$, NODE_TYPED_PLACE, $1, $2); }
    ;

saida
    : exp
    | FORMAT exp                        { $$ = new_format(unit, @$, $1->integer.magnitude, $2); }
    ;

/* Expressions */

exp
    : CONST_INT
    | CONST_FLOAT
    | CONST_BOOLEAN
    | CONST_CHAR
    | CONST_CHARSTRING
    | variavel
    | chamada
    | "{" argumentos "}"                { $$ = new_list(unit, @$, NODE_ARRAY, $2); }
    | "(" exp ")"                       { $$ = parenthesize(@$, $2); }
    | "!" exp                           { $$ = new_unary(unit, @$, OP_NOT, $2); }
    | "-" exp %prec "!"                 { $$ = new_unary(unit, @$, OP_NEGATE, $2); }
    | exp "*" exp                       { $$ = new_binary(unit, @$, $1, OP_MULTIPLY, @2, $3); }
    | exp "/" exp                       { $$ = new_binary(unit, @$, $1, OP_DIVIDE, @2, $3); }
    | exp "%" exp                       { $$ = new_binary(unit, @$, $1, OP_REMAINDER, @2, $3); }
    | exp "+" exp                       { $$ = new_binary(unit, @$, $1, OP_ADD, @2, $3); }
    | exp "-" exp                       { $$ = new_binary(unit, @$, $1, OP_SUBTRACT, @2, $3); }
    | exp "<" exp                       { $$ = new_binary(unit, @$, $1, OP_LESS, @2, $3); }
    | exp "<=" exp                      { $$ = new_binary(unit, @$, $1, OP_LESS_OR_EQUAL, @2, $3); }
    | exp ">" exp                       { $$ = new_binary(unit, @$, $1, OP_GREATER, @2, $3); }
    | exp ">=" exp                      { $$ = new_binary(unit, @$, $1, OP_GREATER_OR_EQUAL, @2, $3); }
    | exp "==" exp                      { $$ = new_binary(unit, @$, $1, OP_EQUAL, @2, $3); }
    | exp "!=" exp                      { $$ = new_binary(unit, @$, $1, OP_NOT_EQUAL, @2, $3); }
    | exp "&&" exp                      { $$ = new_binary(unit, @$, $1, OP_AND, @2, $3); }
    | exp "||" exp                      { $$ = new_binary(unit, @$, $1, OP_OR, @2, $3); }
    ;

variavel
    : ID                                { $$ = new_name(unit, $1); }
    | ID "[" exp "]"                    { $$ = new_index(unit, @$, new_name(unit, $1), $3); }
    ;

chamada
    : ID "(" argumentos ")"             { $$ = new_call(unit, @$, $1, $3); }
    ;

argumentos
    : %empty                            { $$ = EMPTY_LIST; }
    | lista_exp
    ;

lista_exp
    : exp                               { $$ = list_of($1); }
    | lista_exp "," exp                 { $$ = list_append($1, $3); }
    ;

/* Mistakes, which no correct program uses; see the end of sarapatel.y. */

/* What may be given up when no small repair mends it. */
definicoes : definicoes error { $$ = list_append($1, new_leaf(unit, @2, NODE_ERROR)); } ;
definicoes : definicoes error bloco     { $$ = list_append($1, new_headless_routine(unit, @2, $3)); } ;
parametros : error            { $$ = EMPTY_LIST; } ;
instrucao  : error            { $$ = new_leaf(unit, @$, NODE_ERROR); } ;

/* A body without its braces. */
corpo          : error_unbraced ;
error_unbraced : simples ";"            { $$ = refuse_missing_braces(unit, @$, list_of($1)); } ;

/* A chain of conditions, as in C. */
condicional
    : "if" "(" exp ")" "do" corpo error_else_if
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $6, $7); }
    ;
error_else_if : "else" condicional      { $$ = refuse_else_if(unit, @1, $2); } ;

/* Decimals for only a part of the text. */
exp          : error_format ;
error_format : exp "+" FORMAT exp %prec "+"     { $$ = refuse_inner_format(unit, @3, @$); } ;

/* C's `do { } while (c);`. */
instrucao      : error_do_while ";"     { $$ = refuse_do_while(unit, @$, $1); } ;
error_do_while : "do" bloco "while" "(" exp ")" { $$ = $2; } ;
