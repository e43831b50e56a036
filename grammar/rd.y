/* RD's grammar. The nonterminals are named after the specification's forms, such as
   `<tipo> func <identificador>(<parametros>)`. sarapatel.y explains the directives. */

%code requires { #include "grammar/front_end.h" }
%code {
#include "grammar/mistakes/arrays.h"
#include "ast/declarators.h"
#include "grammar/mistakes/mistakes.h"
#include "grammar/observer.h"
}
%parse-param {Parser *parser} {Unit *unit}
%expect 0

/* The names are the specification's categories. */
%token
    PGM "pgm"  END_PGM "end_pgm"  MAIN "main"  FUNC "func"
    RD_INT "int"  RD_REAL "real"  RD_STRING "string"  RD_CHAR "char"  RD_BOOL "bool"
    RD_ARRAY "array"  IF "if"  ELSE "else"  SWITCH "switch"  CASE "case"  DEFAULT "default"
    WHILE "while"  REPEAT "repeat"  FROM "from"  TO "to"  STEP "step"
    PRINT "print"  RD_RETURN "return"
    UNARY "~"  POW "**"  MULT "*"  DIVIDE "/"  INTDIV "div"  MOD "mod"  PLUS "+"  MINUS "-"
    LT "<"  LE "<="  GT ">"  GE ">="  EQ "=="  NE "<>"  AND "and"  OR "or"  NOT "not"
    LPAREN "("  RPAREN ")"  SLBRAC "["  SRBRAC "]"  LBRAC "{"  RBRAC "}"
    ASSIGN "="  COLON ":"  SEMICOLON ";"  COMA ","

%token <identifier> IDENTIFIER
%token <node> LIT_INT LIT_REAL LIT_CHAR LIT_STRING TRUE FALSE
%nterm <type> tipo
%nterm <list> definicoes variaveis declaradores parametros lista_parametros
%nterm <list> instrucoes casos lista_casos argumentos lista_exp
%nterm <node> principal funcao retorno parametro sem_tamanho declarador valor_inicial
%nterm <node> bloco instrucao passo caso corpo_do_caso exp variavel chamada
%nterm <node> error_size error_heading
%nterm <node> error_do_while

/* Precedence, loosest first. The first two levels settle who owns an 'else', a 'case' or a
   'default': they are shifted, and so go to the nearest 'if' or 'switch'. */
%precedence "if" "switch"
%precedence "else" "case" "default"
%left "or"
%left "and"
%left "==" "<>"
%left "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/" "div" "mod"
%right "**"
%precedence "~" "not"

%%

programa
    : "pgm" definicoes "end_pgm"        { unit->program = new_list(unit, @$, NODE_PROGRAM, $2); }
    ;

/* The checker sees to it that there is one 'main', and that it comes last. */
definicoes
    : %empty                            { $$ = EMPTY_LIST; }
    | definicoes variaveis              { $$ = list_concat($1, $2); }
    | definicoes funcao                 { $$ = list_append($1, $2); }
    | definicoes principal              { $$ = list_append($1, $2); }
    ;

/* Functions */

principal
    : "main" bloco
        { $$ = new_routine(unit, @$, NULL, keyword_as_name(unit, @1, "main"), EMPTY_LIST, $2); }
    ;

funcao
    : retorno "func" IDENTIFIER "(" parametros ")" bloco
                                        { $$ = new_routine(unit, @$, $1, $3, $5, $7); }
    | "func" IDENTIFIER "(" parametros ")" bloco
                                        { $$ = new_routine(unit, @$, NULL, $2, $4, $6); }
    ;

retorno
    : tipo                              { $$ = new_type(unit, @$, $1); }
    | tipo sem_tamanho                  { $$ = new_sized_type(unit, @$, $1, $2); }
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
    : tipo IDENTIFIER                   { $$ = new_parameter(unit, @$, $1, $2, NULL); }
    | tipo IDENTIFIER sem_tamanho       { $$ = new_parameter(unit, @$, $1, $2, $3); }
    | tipo sem_tamanho IDENTIFIER       { $$ = new_parameter(unit, @$, $1, $3, $2); }
    ;

sem_tamanho
    : "[" "]"                           { $$ = new_open_size(unit, @$); }
    ;

/* Declarations */

variaveis
    : tipo declaradores ";"             { $$ = declare_all(NODE_VARIABLE, $1, $2); }
    ;

declaradores
    : declarador                        { $$ = list_of($1); }
    | declaradores "," declarador       { $$ = list_append($1, $3); }
    ;

declarador
    : IDENTIFIER valor_inicial          { $$ = new_declarator(unit, @$, $1, NULL, $2); }
    | IDENTIFIER "[" exp "]" valor_inicial
                                        { $$ = new_declarator(unit, @$, $1, $3, $5); }
    ;

valor_inicial
    : %empty                            { $$ = NULL; }
    | "=" exp                           { $$ = $2; }
    ;

tipo
    : "int"                             { $$ = TYPE_INTEGER; }
    | "real"                            { $$ = TYPE_REAL; }
    | "bool"                            { $$ = TYPE_BOOLEAN; }
    | "char"                            { $$ = TYPE_CHARACTER; }
    | "string"                          { $$ = TYPE_STRING; }
    | "array"                           { $$ = TYPE_STRING; }
    ;

/* Statements */

bloco
    : "{" instrucoes "}"                { $$ = new_list(unit, @$, NODE_BLOCK, $2); }
    ;

instrucoes
    : %empty                            { $$ = EMPTY_LIST; }
    | instrucoes variaveis              { $$ = list_concat($1, $2); }
    | instrucoes instrucao              { $$ = list_append($1, $2); }
    ;

instrucao
    : variavel "=" exp ";"              { $$ = new_assign(unit, @$, $1, OP_NONE, @2, $3); }
    | chamada ";"
    | bloco
    | "if" "(" exp ")" instrucao %prec "if"
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $5, NULL); }
    | "if" "(" exp ")" instrucao "else" instrucao
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $5, $7); }
    | "switch" exp casos                { $$ = new_switch(unit, @$, $2, $3); }
    | "switch" exp "{" casos "}"        { $$ = new_switch(unit, @$, $2, $4); }
    | "while" "(" exp ")" instrucao     { $$ = new_guarded(unit, @$, NODE_WHILE, $3, $5); }
    | "repeat" IDENTIFIER "from" exp "to" exp passo instrucao
        { $$ = new_count(unit, @$, (CountedLoop){.counter = new_name(unit, $2), .start = $4,
                                                 .limit = $6, .step = $7, .body = $8,
                                                 .includes_limit = true}); }
    | "print" "(" exp ")" ";"           { $$ = new_list(unit, @$, NODE_PRINT, list_of($3)); }
    | "return" exp ";"                  { $$ = new_wrapper(unit, @$, NODE_RETURN, $2); }
    | "return" ";"                      { $$ = new_wrapper(unit, @$, NODE_RETURN, NULL); }
    ;

passo
    : %empty                            { $$ = NULL; }
    | "step" exp                        { $$ = $2; }
    ;

casos
    : lista_casos %prec "switch"
    | lista_casos "default" ":" corpo_do_caso
        { $$ = list_append($1, new_guarded(unit, span_join(@2, @4), NODE_CASE, NULL, $4)); }
    ;

lista_casos
    : caso                              { $$ = list_of($1); }
    | lista_casos caso                  { $$ = list_append($1, $2); }
    ;

caso
    : "case" exp ":" corpo_do_caso      { $$ = new_guarded(unit, @$, NODE_CASE, $2, $4); }
    ;

/* The specification's form has a ';' after the statements of a case. */
corpo_do_caso
    : instrucao
    | bloco ";"
    ;

/* Expressions */

exp
    : LIT_INT
    | LIT_REAL
    | LIT_CHAR
    | LIT_STRING
    | TRUE
    | FALSE
    | variavel
    | chamada
    | "(" exp ")"                       { $$ = parenthesize(@$, $2); }
    | "(" tipo ")" exp %prec "~"        { $$ = new_cast(unit, @$, NODE_CAST, $2, $4); }
    | "~" exp                           { $$ = new_unary(unit, @$, OP_NEGATE, $2); }
    | "not" exp                         { $$ = new_unary(unit, @$, OP_NOT, $2); }
    | exp "**" exp                      { $$ = new_binary(unit, @$, $1, OP_POWER, @2, $3); }
    | exp "*" exp                       { $$ = new_binary(unit, @$, $1, OP_MULTIPLY, @2, $3); }
    | exp "/" exp                       { $$ = new_binary(unit, @$, $1, OP_DIVIDE, @2, $3); }
    | exp "div" exp                     { $$ = new_binary(unit, @$, $1, OP_WHOLE_DIVIDE, @2, $3); }
    | exp "mod" exp                     { $$ = new_binary(unit, @$, $1, OP_REMAINDER, @2, $3); }
    | exp "+" exp                       { $$ = new_binary(unit, @$, $1, OP_ADD, @2, $3); }
    | exp "-" exp                       { $$ = new_binary(unit, @$, $1, OP_SUBTRACT, @2, $3); }
    | exp "<" exp                       { $$ = new_binary(unit, @$, $1, OP_LESS, @2, $3); }
    | exp "<=" exp                      { $$ = new_binary(unit, @$, $1, OP_LESS_OR_EQUAL, @2, $3); }
    | exp ">" exp                       { $$ = new_binary(unit, @$, $1, OP_GREATER, @2, $3); }
    | exp ">=" exp                      { $$ = new_binary(unit, @$, $1, OP_GREATER_OR_EQUAL, @2, $3); }
    | exp "==" exp                      { $$ = new_binary(unit, @$, $1, OP_EQUAL, @2, $3); }
    | exp "<>" exp                      { $$ = new_binary(unit, @$, $1, OP_NOT_EQUAL, @2, $3); }
    | exp "and" exp                     { $$ = new_binary(unit, @$, $1, OP_AND, @2, $3); }
    | exp "or" exp                      { $$ = new_binary(unit, @$, $1, OP_OR, @2, $3); }
    ;

variavel
    : IDENTIFIER                        { $$ = new_name(unit, $1); }
    | IDENTIFIER "[" exp "]"            { $$ = new_index(unit, @$, new_name(unit, $1), $3); }
    ;

chamada
    : IDENTIFIER "(" argumentos ")"     { $$ = new_call(unit, @$, $1, $3); }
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

/* Headings as in C and in Sapphire. */
funcao : error_heading ;
error_heading
    : tipo IDENTIFIER "(" parametros ")" bloco
        { refuse_bare_heading(unit, @2.start, "func");
          $$ = new_routine(unit, @$, new_type(unit, @1, $1), $2, $4, $6); }
    | "func" retorno IDENTIFIER "(" parametros ")" bloco
        { refuse_late_result(unit, @1, @2); $$ = new_routine(unit, @$, $2, $3, $5, $7); }
    ;

/* A size where none belongs, and none where one does. */
parametro
    : tipo IDENTIFIER error_size
        { $$ = new_parameter(unit, @$, $1, $2, refuse_parameter_size(unit, @3)); }
    ;
declarador
    : IDENTIFIER sem_tamanho error_nothing valor_inicial
        { $$ = new_declarator(unit, @$, $1, refuse_open_size(unit, @2), $4); }
    ;
error_size    : "[" exp "]"             { $$ = $2; } ;
error_nothing : %empty ;

/* Several statements in a case. Between braces the second is out of place; without them it ends
   the switch, and leaves the next cases astray. */
instrucao
    : "switch" exp "{" casos instrucao error_rest "}"
                                        { $$ = refuse_long_case(unit, span_join(@5, @7)); }
    ;
error_rest
    : %empty
    | error_rest instrucao
    | error_rest error_stray_cases
    ;
instrucoes
    : instrucoes error_stray_cases      { $$ = list_append($1, refuse_stray_case(unit, @2)); }
    ;
error_stray_cases
    : casos                             { /* no value is kept */ }
    | "default" ":" corpo_do_caso
    ;

/* A 'default' that is not the last of the cases. */
instrucao
    : "switch" exp "{" error_default error_rest "}"
                                        { $$ = refuse_early_default(unit, span_join(@4, @6)); }
    ;
error_default
    : "default" ":"
    | lista_casos "default" ":" corpo_do_caso caso      { /* no value is kept */ }
    ;

/* C's `do { } while (c);` and Pascal's `repeat { } until c;`. */
instrucao : error_do_while ";"                  { $$ = refuse_do_while(unit, @$, $1); } ;
error_do_while
    : IDENTIFIER bloco "while" "(" exp ")"      { $$ = $2; }
    | "repeat" bloco "while" exp                { $$ = $2; }
    | "repeat" bloco IDENTIFIER exp             { $$ = $2; }
    ;
