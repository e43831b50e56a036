/* Softy's grammar, with its errata applied. The specification gives none, so the nonterminals take
   their names from that text. sarapatel.y explains the directives. */

%code requires { #include "grammar/front_end.h" }
%code {
#include "grammar/mistakes/arrays.h"
#include "ast/declarators.h"
#include "grammar/mistakes/mistakes.h"
#include "grammar/observer.h"
}
%parse-param {Parser *parser} {Unit *unit}
%expect 0

%token
    FUN "fun"  PROC "proc"  CONST "const"
    INT "int"  FLOAT "float"  BOOL "bool"  CHAR "char"  STRING "string"
    IF "if"  CEIF "ceif"  ELSE "else"  WHILE "while"  FOR "for"
    READ "read"  PRINT "print"  RETURN "return"  LENGTH "length"
    PLUS "+"  MINUS "-"  TIMES "*"  DIVIDE "/"  POWER "^"  CONCAT "::"
    LESS "<"  LESS_OR_EQUAL "<="  GREATER ">"  GREATER_OR_EQUAL ">="  EQUAL "=="  NOT_EQUAL "!="
    AND "&&"  OR "||"  NOT "!"  ASSIGN "="  COLON ":"  SEMICOLON ";"  COMMA ","
    OPEN_PAREN "("  CLOSE_PAREN ")"  OPEN_BRACKET "["  CLOSE_BRACKET "]"
    OPEN_BRACE "{"  CLOSE_BRACE "}"

%token <identifier> ID
%token <node> CONST_INT CONST_FLOAT CONST_BOOL CONST_CHAR CONST_STRING
%nterm <type> tipo
%nterm <list> definicoes parametros lista_parametros declaracao declaradores constantes
%nterm <list> instrucoes atribuicoes variaveis argumentos lista_exp
%nterm <node> subprograma tipo_do_retorno implementacao parametro
%nterm <node> declarador constante tamanho valor_inicial
%nterm <node> bloco corpo instrucao simples atribuicao alternativa passo exp variavel chamada
%nterm <list> error_unbraced
%nterm <node> error_round_size error_heading
%nterm <node> error_do_while

/* Precedence, loosest first. Comparisons do not chain. */
%left "::"
%left "||"
%left "&&"
%nonassoc "==" "!="
%nonassoc "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/"
%right "^"
%precedence "!"

%%

programa
    : definicoes                        { unit->program = new_list(unit, @$, NODE_PROGRAM, $1); }
    ;

definicoes
    : %empty                            { $$ = EMPTY_LIST; }
    | definicoes declaracao             { $$ = list_concat($1, $2); }
    | definicoes subprograma            { $$ = list_append($1, $2); }
    ;

/* Routines */

subprograma
    : "fun" tipo_do_retorno ID "(" parametros ")" implementacao
                                        { $$ = new_routine(unit, @$, $2, $3, $5, $7); }
    | "proc" ID "(" parametros ")" implementacao
                                        { $$ = new_routine(unit, @$, NULL, $2, $4, $6); }
    ;

tipo_do_retorno
    : tipo                              { $$ = new_type(unit, @$, $1); }
    ;

/* A ';' in place of the block makes a signature. */
implementacao
    : bloco
    | ";"                               { $$ = NULL; }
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
    : tipo ID tamanho                   { $$ = new_parameter(unit, @$, $1, $2, $3); }
    | tipo ID "[" "]"
        { $$ = new_parameter(unit, @$, $1, $2, new_open_size(unit, span_join(@3, @4))); }
    ;

/* Declarations */

declaracao
    : tipo declaradores ";"             { $$ = declare_all(NODE_VARIABLE, $1, $2); }
    | "const" tipo constantes ";"       { $$ = declare_all(NODE_CONSTANT, $2, $3); }
    ;

declaradores
    : declarador                        { $$ = list_of($1); }
    | declaradores "," declarador       { $$ = list_append($1, $3); }
    ;

declarador
    : ID tamanho valor_inicial          { $$ = new_declarator(unit, @$, $1, $2, $3); }
    ;

constantes
    : constante                         { $$ = list_of($1); }
    | constantes "," constante          { $$ = list_append($1, $3); }
    ;

constante
    : ID tamanho "=" exp                { $$ = new_declarator(unit, @$, $1, $2, $4); }
    ;

tamanho
    : %empty                            { $$ = NULL; }
    | "[" exp "]"                       { $$ = $2; }
    ;

valor_inicial
    : %empty                            { $$ = NULL; }
    | "=" exp                           { $$ = $2; }
    ;

tipo
    : "int"                             { $$ = TYPE_INTEGER; }
    | "float"                           { $$ = TYPE_REAL; }
    | "bool"                            { $$ = TYPE_BOOLEAN; }
    | "char"                            { $$ = TYPE_CHARACTER; }
    | "string"                          { $$ = TYPE_STRING; }
    ;

/* Statements */

bloco
    : "{" instrucoes "}"                { $$ = new_list(unit, @$, NODE_BLOCK, $2); }
    ;

instrucoes
    : %empty                            { $$ = EMPTY_LIST; }
    | instrucoes declaracao             { $$ = list_concat($1, $2); }
    | instrucoes atribuicoes ";"        { $$ = list_concat($1, $2); }
    | instrucoes instrucao              { $$ = list_append($1, $2); }
    ;

instrucao
    : simples ";"
    | bloco
    | "if" "(" exp ")" corpo alternativa
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $5, $6); }
    | "while" "(" exp ")" corpo         { $$ = new_guarded(unit, @$, NODE_WHILE, $3, $5); }
    | "for" "(" tipo ID ":" "(" exp "," exp passo ")" ")" corpo
        { $$ = new_count(unit, @$, (CountedLoop){.declaration = new_counter(unit, @3, $3, $4),
                                                 .counter = new_name(unit, $4), .start = $7,
                                                 .limit = $9, .step = $10, .body = $13}); }
    ;

/* Of a branch or a loop. The mistakes below give it a second alternative. */
corpo
    : bloco
    ;

simples
    : chamada
    | "read" "(" variaveis ")"          { $$ = new_list(unit, @$, NODE_READ, $3); }
    | "print" "(" lista_exp ")"         { $$ = new_list(unit, @$, NODE_PRINT_FORMAT, $3); }
    | "return" exp                      { $$ = new_wrapper(unit, @$, NODE_RETURN, $2); }
    | "return"                          { $$ = new_wrapper(unit, @$, NODE_RETURN, NULL); }
    ;

atribuicoes
    : atribuicao                        { $$ = list_of($1); }
    | atribuicoes "," atribuicao        { $$ = list_append($1, $3); }
    ;

atribuicao
    : variavel "=" exp                  { $$ = new_assign(unit, @$, $1, OP_NONE, @2, $3); }
    | variavel "=" atribuicao           { $$ = new_assign(unit, @$, $1, OP_NONE, @2, $3); }
    ;

alternativa
    : %empty                            { $$ = NULL; }
    | "ceif" "(" exp ")" corpo alternativa
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $5, $6); }
    | "else" corpo                      { $$ = $2; }
    ;

passo
    : %empty                            { $$ = NULL; }
    | "," exp                           { $$ = $2; }
    ;

variaveis
    : variavel                          { $$ = list_of($1); }
    | variaveis "," variavel            { $$ = list_append($1, $3); }
    ;

/* Expressions */

exp
    : CONST_INT
    | CONST_FLOAT
    | CONST_BOOL
    | CONST_CHAR
    | CONST_STRING
    | variavel
    | chamada
    | "length" "(" exp ")"              { $$ = new_wrapper(unit, @$, NODE_LENGTH, $3); }
    | "(" exp ")"                       { $$ = parenthesize(@$, $2); }
    | "!" exp                           { $$ = new_unary(unit, @$, OP_NOT, $2); }
    | "-" exp %prec "!"                 { $$ = new_unary(unit, @$, OP_NEGATE, $2); }
    | exp "^" exp                       { $$ = new_binary(unit, @$, $1, OP_POWER, @2, $3); }
    | exp "*" exp                       { $$ = new_binary(unit, @$, $1, OP_MULTIPLY, @2, $3); }
    | exp "/" exp                       { $$ = new_binary(unit, @$, $1, OP_DIVIDE, @2, $3); }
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
    | exp "::" exp                      { $$ = new_binary(unit, @$, $1, OP_CONCATENATE, @2, $3); }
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

/* Mistakes, and one outdated form; see the end of sarapatel.y. */

/* What may be given up when no small repair mends it. */
definicoes : definicoes error { $$ = list_append($1, new_leaf(unit, @2, NODE_ERROR)); } ;
definicoes : definicoes error bloco     { $$ = list_append($1, new_headless_routine(unit, @2, $3)); } ;
parametros : error            { $$ = EMPTY_LIST; } ;
instrucao  : error            { $$ = new_leaf(unit, @$, NODE_ERROR); } ;

/* The spelling of an array before the errata. */
tamanho          : error_round_size ;
error_round_size : "(" exp ")"          { $$ = accept_round_size(unit, @$, $2); } ;

/* A heading as in C. */
subprograma : error_heading ;
error_heading
    : tipo ID "(" parametros ")" implementacao
        { refuse_bare_heading(unit, @1.start, "fun");
          $$ = new_routine(unit, @$, new_type(unit, @1, $1), $2, $4, $6); }
    ;

/* A constant with no value, which the checker reports. */
constante     : ID error_nothing        { $$ = new_declarator(unit, @$, $1, NULL, NULL); } ;
error_nothing : %empty ;

/* A body without its braces. */
corpo : error_unbraced ";"              { $$ = refuse_missing_braces(unit, @$, $1); } ;
error_unbraced
    : simples                           { $$ = list_of($1); }
    | atribuicoes
    ;

/* C's `do { } while (c);`. */
instrucao      : error_do_while ";"     { $$ = refuse_do_while(unit, @$, $1); } ;
error_do_while : ID bloco "while" "(" exp ")" { $$ = $2; } ;
