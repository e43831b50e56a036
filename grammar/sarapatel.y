/* Sarapatel's grammar, with the handout's names. Where the handout repeats with `*` or `+`, a
   left-recursive list stands here, which keeps the parser's stack short.

   The directives that all the grammars share are in grammar/meson.build. */

/* For the generated header: the types of values, locations and parameters. */
%code requires { #include "grammar/front_end.h" }

/* For the parser alone: its tokens' source, and the hook that lets --trace watch it. */
%code { #include "grammar/observer.h" }
%code { #include "grammar/mistakes/arrays.h" }
%code { #include "grammar/mistakes/mistakes.h" }
%code { #include "grammar/mistakes/sarapatel.h" }

/* The parameters of yyparse. Actions build their nodes in `unit`. */
%parse-param {Parser *parser} {Unit *unit}

/* No conflict is left to bison's default. */
%expect 0

/* A token's name is what --tokens shows; its alias is how it is written, here and in programs. */
%token
    VAR "var"  CONST "const"  PROCEDIMENTO "procedimento"  FUNCAO "funcao"
    COMECE "comece"  TERMINE "termine"  SE "se"  SENAO "senao"  ENQUANTO "enquanto"
    TIPO_INTEIRO "inteiro"  TIPO_REAL "real"  TIPO_BOOLEANO "booleano"  TIPO_CADEIA "cadeia"
    MAIS "+"  MENOS "-"  VEZES "*"  DIVISAO "/"  RESTO "%"
    IGUAL "="  MAIOR ">"  MAIOR_OU_IGUAL ">="  E "e"  OU "ou"  NAO "nao"
    ATRIBUICAO "<<"  PARTIDA ">>"  BARRA "|"  DOIS_PONTOS ":"  PONTO_E_VIRGULA ";"
    ABRE_PARENTESE "("  FECHA_PARENTESE ")"  ABRE_COLCHETE "["  FECHA_COLCHETE "]"

/* The member of SemanticValue that each symbol carries. */
%token <identifier> ID
%token <node> INTEIRO REAL CADEIA BOOLEANO
%nterm <type> tipo_base
%nterm <list> declaracoes subrotinas parametros lista_parametros comandos constantes
%nterm <list> lista_exp argumentos
%nterm <node> dec_var dec_cons tipo subrotina dec_procedimento dec_funcao parametro tipo_parametro
%nterm <node> comando id_atribuicao chamada_procedimento bloco_comandos
%nterm <node> exp valor array_comp bloco_expressoes chamada_funcao
%nterm <list> error_late error_sizes
%nterm <node> error_size error_value error_sized error_unsized

/* Precedence, loosest first. A rule has that of its last token, and in a conflict the tighter of
   rule and lookahead wins. So 'senao', tighter than ')', is shifted and goes to the nearest 'se';
   and the last branch of a conditional expression takes every operator that follows. */
%precedence ")"
%precedence "senao"
%left "ou"
%left "e"
%left "="
%left ">" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence "nao"

%%

programa
    : declaracoes subrotinas
        { unit->program = new_list(unit, @$, NODE_PROGRAM, list_concat($1, $2)); }
    ;

/* Declarations */

declaracoes
    : %empty                            { $$ = EMPTY_LIST; }
    | declaracoes dec_var               { $$ = list_append($1, $2); }
    | declaracoes dec_cons              { $$ = list_append($1, $2); }
    ;

dec_var
    : "var" ":" tipo ID ";"             { $$ = new_variable(unit, @$, NODE_VARIABLE, $3, $4, NULL); }
    | "var" ":" tipo ID "<<" exp ";"    { $$ = new_variable(unit, @$, NODE_VARIABLE, $3, $4, $6); }
    ;

dec_cons
    : "const" ":" tipo ID "<<" exp ";"  { $$ = new_variable(unit, @$, NODE_CONSTANT, $3, $4, $6); }
    ;

tipo
    : tipo_base                         { $$ = new_type(unit, @$, $1); }
    | tipo "[" exp "]"                  { $$ = add_size(unit, @$, $1, $3); }
    ;

tipo_base
    : "inteiro"                         { $$ = TYPE_INTEGER; }
    | "booleano"                        { $$ = TYPE_BOOLEAN; }
    | "real"                            { $$ = TYPE_REAL; }
    | "cadeia"                          { $$ = TYPE_STRING; }
    ;

/* Routines */

subrotinas
    : subrotina                         { $$ = list_of($1); }
    | subrotinas subrotina              { $$ = list_append($1, $2); }
    ;

subrotina
    : dec_procedimento
    | dec_funcao
    ;

dec_procedimento
    : "procedimento" ":" ID "(" parametros ")" comando
        { $$ = new_routine(unit, @$, NULL, $3, $5, $7); }
    | ">>" "procedimento" ":" ID "(" parametros ")" comando
        { $$ = mark_entry(@$, new_routine(unit, @$, NULL, $4, $6, $8)); }
    ;

dec_funcao
    : "funcao" ":" tipo ID "(" parametros ")" exp
        { $$ = new_expression_routine(unit, @$, $3, $4, $6, $8); }
    ;

parametros
    : %empty                            { $$ = EMPTY_LIST; }
    | lista_parametros
    ;

lista_parametros
    : parametro                         { $$ = list_of($1); }
    | lista_parametros "|" parametro    { $$ = list_append($1, $3); }
    ;

parametro
    : tipo_parametro ID                 { $$ = new_variable(unit, @$, NODE_PARAMETER, $1, $2, NULL); }
    ;

tipo_parametro
    : tipo_base                         { $$ = new_type(unit, @$, $1); }
    | tipo_parametro "[" "]"
        { $$ = add_size(unit, @$, $1, new_leaf(unit, span_join(@2, @3), NODE_OPEN_SIZE)); }
    ;

/* Commands */

comando
    : "se" "(" exp ")" comando          { $$ = new_choice(unit, @$, NODE_IF, $3, $5, NULL); }
    | "se" "(" exp ")" comando "senao" comando
                                        { $$ = new_choice(unit, @$, NODE_IF, $3, $5, $7); }
    | "enquanto" "(" exp ")" comando    { $$ = new_guarded(unit, @$, NODE_WHILE, $3, $5); }
    | id_atribuicao ";"
    | chamada_procedimento ";"
    | bloco_comandos
    ;

id_atribuicao
    : valor "<<" exp                    { $$ = new_assign(unit, @$, $1, OP_NONE, @2, $3); }
    ;

chamada_procedimento
    : ID "(" lista_exp ")"              { $$ = new_call(unit, @$, $1, $3); }
    ;

bloco_comandos
    : "comece" declaracoes comandos "termine"
        { $$ = new_list(unit, @$, NODE_BLOCK, list_concat($2, $3)); }
    ;

comandos
    : %empty                            { $$ = EMPTY_LIST; }
    | comandos comando                  { $$ = list_append($1, $2); }
    ;

/* Expressions */

exp
    : INTEIRO
    | REAL
    | CADEIA
    | BOOLEANO
    | valor
    | "(" exp ")"                       { $$ = parenthesize(@$, $2); }
    | chamada_funcao
    | array_comp
    | "-" exp %prec "nao"               { $$ = new_unary(unit, @$, OP_NEGATE, $2); }
    | "se" "(" exp ")" exp "senao" exp  { $$ = new_choice(unit, @$, NODE_CONDITIONAL, $3, $5, $7); }
    | exp "+" exp                       { $$ = new_binary(unit, @$, $1, OP_ADD, @2, $3); }
    | exp "-" exp                       { $$ = new_binary(unit, @$, $1, OP_SUBTRACT, @2, $3); }
    | exp "*" exp                       { $$ = new_binary(unit, @$, $1, OP_MULTIPLY, @2, $3); }
    | exp "/" exp                       { $$ = new_binary(unit, @$, $1, OP_DIVIDE, @2, $3); }
    | exp "%" exp                       { $$ = new_binary(unit, @$, $1, OP_REMAINDER, @2, $3); }
    | exp "=" exp                       { $$ = new_binary(unit, @$, $1, OP_EQUAL, @2, $3); }
    | exp ">=" exp                      { $$ = new_binary(unit, @$, $1, OP_GREATER_OR_EQUAL, @2, $3); }
    | exp ">" exp                       { $$ = new_binary(unit, @$, $1, OP_GREATER, @2, $3); }
    | "nao" exp                         { $$ = new_unary(unit, @$, OP_NOT, $2); }
    | exp "e" exp                       { $$ = new_binary(unit, @$, $1, OP_AND, @2, $3); }
    | exp "ou" exp                      { $$ = new_binary(unit, @$, $1, OP_OR, @2, $3); }
    | bloco_expressoes
    ;

valor
    : ID                                { $$ = new_name(unit, $1); }
    | valor "[" exp "]"                 { $$ = new_index(unit, @$, $1, $3); }
    ;

array_comp
    : "[" ID "|" exp "]"                { $$ = new_comprehension(unit, @$, $2, $4); }
    ;

bloco_expressoes
    : "comece" constantes exp "termine" { $$ = new_let(unit, @$, $2, $3); }
    ;

constantes
    : %empty                            { $$ = EMPTY_LIST; }
    | constantes dec_cons               { $$ = list_append($1, $2); }
    ;

chamada_funcao
    : ID "(" lista_exp ")"              { $$ = new_call(unit, @$, $1, $3); }
    ;

lista_exp
    : %empty                            { $$ = EMPTY_LIST; }
    | argumentos
    ;

argumentos
    : exp                               { $$ = list_of($1); }
    | argumentos "|" exp                { $$ = list_append($1, $3); }
    ;

/* Mistakes. No correct program uses the rules below, and --coverage leaves them out: each has a
   symbol whose name starts with `error`. */

/* What may be given up when no small repair mends it; see docs/recovery.md. */
subrotina  : error                      { $$ = new_leaf(unit, @$, NODE_ERROR); } ;
subrotina  : error bloco_comandos       { $$ = new_headless_routine(unit, @1, $2); } ;
parametros : error                      { $$ = EMPTY_LIST; } ;
comando    : error                      { $$ = new_leaf(unit, @$, NODE_ERROR); } ;
dec_var    : "var" error                { $$ = new_leaf(unit, @$, NODE_ERROR); } ;
dec_cons   : "const" error              { $$ = new_leaf(unit, @$, NODE_ERROR); } ;

/* Declarations after a command or a routine. */
comandos   : comandos comando error_late        { $$ = append_late(unit, list_append($1, $2), $3); } ;
subrotinas : subrotina error_late               { $$ = append_late(unit, list_of($1), $2); }
           | subrotinas subrotina error_late    { $$ = append_late(unit, list_append($1, $2), $3); }
           ;
error_late
    : dec_var                           { $$ = list_of($1); }
    | dec_cons                          { $$ = list_of($1); }
    | error_late dec_var                { $$ = list_append($1, $2); }
    | error_late dec_cons               { $$ = list_append($1, $2); }
    ;

/* Brackets after the name, as in C. */
dec_var
    : "var" ":" tipo ID error_sizes error_value ";"
        { $$ = new_variable(unit, @$, NODE_VARIABLE, move_sizes(unit, $3, $4, $5, @5), $4, $6); }
    ;
dec_cons
    : "const" ":" tipo ID error_sizes error_value ";"
        { $$ = new_variable(unit, @$, NODE_CONSTANT, move_sizes(unit, $3, $4, $5, @5), $4, $6); }
    ;
parametro
    : tipo_parametro ID error_sizes
        { $$ = new_variable(unit, @$, NODE_PARAMETER, move_sizes(unit, $1, $2, $3, @3), $2, NULL); }
    ;
error_sizes
    : error_size                        { $$ = list_of($1); }
    | error_sizes error_size            { $$ = list_append($1, $2); }
    ;
error_size
    : "[" exp "]"                       { $$ = $2; }
    | "[" "]"                           { $$ = new_leaf(unit, @$, NODE_OPEN_SIZE); }
    ;
error_value
    : %empty                            { $$ = NULL; }
    | "<<" exp                          { $$ = $2; }
    ;

/* A constant with no value. */
dec_cons
    : "const" ":" tipo ID error_nothing ";"
        { $$ = new_variable(unit, @$, NODE_CONSTANT, $3, $4, refuse_missing_value(unit, $4)); }
    ;
error_nothing : %empty ;

/* A size where none belongs, and none where one does. */
tipo_parametro : tipo_parametro error_sized     { $$ = add_size(unit, @$, $1, $2); } ;
tipo           : tipo error_unsized             { $$ = add_size(unit, @$, $1, $2); } ;
error_sized    : "[" exp "]"                    { $$ = refuse_parameter_size(unit, @$); } ;
error_unsized  : "[" "]"                        { $$ = refuse_open_size(unit, @$); } ;
