/* Sapphire's grammar. Its specification gives none, so the nonterminals take their names from that
   text. sarapatel.y explains the directives. */

%code requires { #include "grammar/front_end.h" }
%code {
#include "grammar/mistakes/arrays.h"
#include "ast/declarators.h"
#include "grammar/mistakes/mistakes.h"
#include "grammar/observer.h"
}
%parse-param {Parser *parser} {Unit *unit}
%expect 0

/* The names are the specification's categories; lexer/sapphire.l gives those of the last row. */
%token
    FUNC "func"  MAIN "main"  VOID "void"
    INT "int"  FLOAT "float"  BOOL "bool"  CHAR "char"  STR "str"
    INS_IF "if"  INS_ELIF "elif"  INS_ELSE "else"  INS_FOR "for"  INS_WHILE "while"
    INS_INPUT "input"  INS_SHOW "show"  INS_RETURN "return"
    BEGIN_SCP ":"  END_SCP "end"  BEGIN_PARM "("  END_PARM ")"  BEGIN_ARR "["  END_ARR "]"
    SEPARATOR ","  OP_ATRIB "="  OP_INCR "++"  OP_DECR "--"
    OP_AND "and"  OP_OR "or"  OP_NEG "not"  OP_EXP "^"  OP_CONCAT "&"
%token
    PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  EQUAL "=="  NOT_EQUAL "!="
    LESS "<"  LESS_OR_EQUAL "<="  GREATER ">"  GREATER_OR_EQUAL ">="

/* The end of a line. */
%token END_INS

%token <identifier> ID
%token <node> CONST_INT CONST_FLOAT CONST_BOOL CONST_CHAR CONST_STR OP_FORMAT
%nterm <identifier> nome
%nterm <type> tipo_base
%nterm <list> funcoes parametros lista_parametros declaracao comandos entradas argumentos lista_exp
%nterm <node> funcao tipo_de_retorno parametro tipo valor_inicial escopo
%nterm <node> comando atribuicao condicional alternativa ramo passo entrada
%nterm <node> exp operando variavel chamada
%nterm <list> error_globals
%nterm <node> error_size

/* Precedence, loosest first. */
%left "and" "or"
%left "<" "<=" ">" ">=" "==" "!="
%left "&"
%left "+" "-"
%left "*" "/"
%right "^"
%precedence "not"

%%

programa
    : funcoes                           { unit->program = new_list(unit, @$, NODE_PROGRAM, $1); }
    ;

/* Functions */

funcoes
    : %empty                            { $$ = EMPTY_LIST; }
    | funcoes funcao END_INS            { $$ = list_append($1, $2); }
    ;

funcao
    : "func" tipo_de_retorno nome "(" parametros ")" escopo
                                        { $$ = new_routine(unit, @$, $2, $3, $5, $7); }
    ;

tipo_de_retorno
    : tipo
    | "void"                            { $$ = NULL; }
    ;

nome
    : ID
    | "main"                            { $$ = keyword_as_name(unit, @1, "main"); }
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
    : tipo ID
        { $$ = new_variable(unit, @$, NODE_PARAMETER, $1, $2, NULL); }
    ;

/* Declarations */

declaracao
    : tipo ID valor_inicial
        { $$ = list_of(new_variable(unit, @$, NODE_VARIABLE, $1, $2, $3)); }
    | declaracao "," tipo ID valor_inicial
        { $$ = list_append($1, new_variable(unit, span_join(@3, @5), NODE_VARIABLE, $3, $4, $5)); }
    | declaracao "," ID valor_inicial   { $$ = declare_alike(unit, span_join(@3, @4), $1, $3, $4); }
    ;

valor_inicial
    : %empty                            { $$ = NULL; }
    | "=" exp                           { $$ = $2; }
    ;

tipo
    : tipo_base                         { $$ = new_type(unit, @$, $1); }
    | tipo_base "[" exp "]"             { $$ = new_sized_type(unit, @$, $1, $3); }
    | tipo_base "[" "]"
        { $$ = new_sized_type(unit, @$, $1, new_open_size(unit, span_join(@2, @3))); }
    ;

tipo_base
    : "int"                             { $$ = TYPE_INTEGER; }
    | "float"                           { $$ = TYPE_REAL; }
    | "bool"                            { $$ = TYPE_BOOLEAN; }
    | "char"                            { $$ = TYPE_CHARACTER; }
    | "str"                             { $$ = TYPE_STRING; }
    ;

/* Commands */

escopo
    : ":" END_INS comandos "end"        { $$ = new_list(unit, @$, NODE_BLOCK, $3); }
    | ":" comandos "end"                { $$ = new_list(unit, @$, NODE_BLOCK, $2); }
    ;

comandos
    : %empty                            { $$ = EMPTY_LIST; }
    | comandos declaracao END_INS       { $$ = list_concat($1, $2); }
    | comandos comando END_INS          { $$ = list_append($1, $2); }
    | comandos condicional              { $$ = list_append($1, $2); }
    ;

comando
    : atribuicao
    | chamada
    | "while" exp escopo                { $$ = new_guarded(unit, @$, NODE_WHILE, $2, $3); }
    | "for" ID "=" exp "," exp passo escopo
        { $$ = new_count(unit, @$, (CountedLoop){.counter = new_name(unit, $2), .start = $4,
                                                 .limit = $6, .step = $7, .body = $8,
                                                 .includes_limit = true}); }
    | "for" ID "=" exp "," exp "," atribuicao escopo
        { Node *start = new_assign(unit, span_join(@2, @4), new_name(unit, $2), OP_NONE, @3, $4);
          $$ = new_for(unit, @$, start, $6, $8, $9); }
    | "input" "(" entradas ")"          { $$ = new_list(unit, @$, NODE_READ_LINE, $3); }
    | "show" "(" exp ")"                { $$ = new_list(unit, @$, NODE_PRINT, list_of($3)); }
    | "return" exp                      { $$ = new_wrapper(unit, @$, NODE_RETURN, $2); }
    | "return"                          { $$ = new_wrapper(unit, @$, NODE_RETURN, NULL); }
    ;

atribuicao
    : variavel "=" exp                  { $$ = new_assign(unit, @$, $1, OP_NONE, @2, $3); }
    | variavel "++"
        { $$ = new_assign(unit, @$, $1, OP_ADD, @2, new_integer(unit, @2, 1)); }
    | variavel "--"
        { $$ = new_assign(unit, @$, $1, OP_SUBTRACT, @2, new_integer(unit, @2, 1)); }
    ;

/* Whether an 'if' goes on shows only after the line end, two tokens past its 'end'. LALR(1) sees
   one token ahead, so a conditional takes in its own line end before it decides. */
condicional
    : "if" exp escopo alternativa       { $$ = new_choice(unit, @$, NODE_IF, $2, $3, $4); }
    ;

alternativa
    : END_INS                           { $$ = NULL; }
    | END_INS ramo                      { $$ = $2; }
    | ramo
    ;

ramo
    : "elif" exp escopo alternativa     { $$ = new_choice(unit, @$, NODE_IF, $2, $3, $4); }
    | "else" escopo END_INS             { $$ = $2; }
    ;

passo
    : %empty                            { $$ = NULL; }
    | ","                               { $$ = NULL; }
    | "," exp                           { $$ = $2; }
    ;

entradas
    : entrada                           { $$ = list_of($1); }
    | entradas "," entrada              { $$ = list_append($1, $3); }
    ;

entrada
    : variavel
    | CONST_STR
    ;

/* Expressions */

exp
    : CONST_INT
    | CONST_FLOAT
    | CONST_BOOL
    | CONST_CHAR
    | CONST_STR
    | operando
    | OP_FORMAT operando                { $$ = new_format(unit, @$, $1->integer.magnitude, $2); }
    | "[" lista_exp "]"                 { $$ = new_list(unit, @$, NODE_ARRAY, $2); }
    | "not" exp                         { $$ = new_unary(unit, @$, OP_NOT, $2); }
    | "-" exp %prec "not"               { $$ = new_unary(unit, @$, OP_NEGATE, $2); }
    | exp "^" exp                       { $$ = new_binary(unit, @$, $1, OP_POWER, @2, $3); }
    | exp "*" exp                       { $$ = new_binary(unit, @$, $1, OP_MULTIPLY, @2, $3); }
    | exp "/" exp                       { $$ = new_binary(unit, @$, $1, OP_DIVIDE, @2, $3); }
    | exp "+" exp                       { $$ = new_binary(unit, @$, $1, OP_ADD, @2, $3); }
    | exp "-" exp                       { $$ = new_binary(unit, @$, $1, OP_SUBTRACT, @2, $3); }
    | exp "&" exp                       { $$ = new_binary(unit, @$, $1, OP_CONCATENATE, @2, $3); }
    | exp "<" exp                       { $$ = new_binary(unit, @$, $1, OP_LESS, @2, $3); }
    | exp "<=" exp                      { $$ = new_binary(unit, @$, $1, OP_LESS_OR_EQUAL, @2, $3); }
    | exp ">" exp                       { $$ = new_binary(unit, @$, $1, OP_GREATER, @2, $3); }
    | exp ">=" exp                      { $$ = new_binary(unit, @$, $1, OP_GREATER_OR_EQUAL, @2, $3); }
    | exp "==" exp                      { $$ = new_binary(unit, @$, $1, OP_EQUAL, @2, $3); }
    | exp "!=" exp                      { $$ = new_binary(unit, @$, $1, OP_NOT_EQUAL, @2, $3); }
    | exp "and" exp                     { $$ = new_binary(unit, @$, $1, OP_AND, @2, $3); }
    | exp "or" exp                      { $$ = new_binary(unit, @$, $1, OP_OR, @2, $3); }
    ;

operando
    : variavel
    | chamada
    | "(" exp ")"                       { $$ = parenthesize(@$, $2); }
    ;

variavel
    : ID                                { $$ = new_name(unit, $1); }
    | ID "[" exp "]"                    { $$ = new_index(unit, @$, new_name(unit, $1), $3); }
    ;

chamada
    : nome "(" argumentos ")"           { $$ = new_call(unit, @$, $1, $3); }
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
funcoes    : funcoes error  { $$ = list_append($1, new_leaf(unit, @2, NODE_ERROR)); } ;
funcoes    : funcoes error escopo END_INS
                                        { $$ = list_append($1, new_headless_routine(unit, @2, $3)); } ;
parametros : error          { $$ = EMPTY_LIST; } ;
comandos   : comandos error { $$ = list_append($1, new_leaf(unit, @2, NODE_ERROR)); } ;

/* Variables outside a function. */
funcoes       : funcoes error_globals   { $$ = list_concat($1, $2); } ;
error_globals : declaracao END_INS      { $$ = refuse_globals(unit, @1, $1); } ;

/* Brackets after the name, as in C. */
declaracao
    : tipo ID error_size valor_inicial
        { Node *type = move_sizes(unit, $1, $2, list_of($3), @3);
          $$ = list_of(new_variable(unit, @$, NODE_VARIABLE, type, $2, $4)); }
    ;
parametro
    : tipo ID error_size
        { Node *type = move_sizes(unit, $1, $2, list_of($3), @3);
          $$ = new_variable(unit, @$, NODE_PARAMETER, type, $2, NULL); }
    ;
error_size
    : "[" exp "]"                       { $$ = $2; }
    | "[" "]"                           { $$ = new_open_size(unit, @$); }
    ;
