/* SableCC's notation. It takes a little more than SableCC does, where that lets an action say what
   is wrong. After any other mistake it skips to the next '|' or ';'. */

%code requires {
#include "sable/grammar.h"
typedef struct Reader Reader;
}

%code {
#include "sable/notation/reader.h"

#define YYLLOC_DEFAULT(span, parts, count) ((span) = span_of_rule((parts), (count)))
#define ADD(list, ...) APPEND(reader->arena, list, __VA_ARGS__)
}

%define api.pure full
%define api.prefix {sable_}
%define api.token.raw
%define api.token.prefix {LEXEME_}
%define api.value.type union
%define api.location.type {Span}
%locations
%param {Reader *reader}
%expect 0

%token END 0

/* The headings, in the order of their sections. */
%token PACKAGE "Package"  HELPERS "Helpers"  STATES "States"  TOKENS "Tokens"
       IGNORED "Ignored Tokens"  PRODUCTIONS "Productions"  ABSTRACT "Abstract Syntax Tree"

%token NEW "New"  NULL "Null"  T "T"  P "P"
       OPEN_BRACE "{"  OPEN_TRANSFORMATION "{->"  CLOSE_BRACE "}"  ARROW "->"
       OPEN_BRACKET "["  CLOSE_BRACKET "]"  OPEN_PARENTHESIS "("  CLOSE_PARENTHESIS ")"
       EQUALS "="  SEMICOLON ";"  BAR "|"  COMMA ","  COLON ":"  DOT "."  DOTS ".."
       QUESTION "?"  STAR "*"  PLUS "+"  MINUS "-"
%token <Word> NAME
%token <Regex> CHARACTER STRING

/* Mistakes: a name that breaks the rules of spelling, text in the wrong quotes, a character that
   is no part of the notation, and something that has been reported already. */
%token ODD_WORD MISQUOTED STRAY REFUSED

%nterm <Regex> regex sequence repeated basic
%nterm <Regexes> choices sequence_parts
%nterm <Repetition> repetition
%nterm <StateChange> state_change
%nterm <StateChanges> token_states state_changes
%nterm <Production> production_head
%nterm <Alternative> alternative
%nterm <Element> element symbol
%nterm <Elements> elements results
%nterm <Specifier> specifier
%nterm <Word> alternative_name part
%nterm <Term> term
%nterm <Terms> terms arguments some_arguments

%%

file
    : strays
    | file section
    ;
section
    : "Package" package ";" strays
    | "Package" skipped strays
    | "Helpers" helpers
    | "States" states ";" strays
    | "States" skipped strays
    | "Tokens" tokens
    | "Ignored Tokens" ignored_tokens ";" strays
    | "Ignored Tokens" ";" strays
    | "Ignored Tokens" skipped strays
    | "Productions" productions
    | "Abstract Syntax Tree" productions { reader->grammar->has_abstract_section = true; }
    ;
strays /* where only a heading may come */
    : %empty
    | strays error ";"                  { skip_definition(reader, @3); }
    ;
skipped
    : error ";"                         { skip_definition(reader, @2); }
    ;

package
    : NAME                              { ADD(reader->grammar->package, $1); }
    | package "." NAME                  { ADD(reader->grammar->package, $3); }
    ;
states
    : NAME                              { ADD(reader->grammar->states, (LexerState){.name = $1}); }
    | states "," NAME                   { ADD(reader->grammar->states, (LexerState){.name = $3}); }
    ;
ignored_tokens
    : NAME
        { ADD(reader->grammar->ignored_tokens, (Element){.symbol = $1, .span = @1}); }
    | ignored_tokens "," NAME
        { ADD(reader->grammar->ignored_tokens, (Element){.symbol = $3, .span = @3}); }
    ;

/* Helpers and Tokens */

helpers
    : %empty
    | helpers helper
    | helpers skipped                   { yyerrok; }
    ;
helper
    : NAME "=" regex ";"
        { ADD(reader->grammar->helpers, (Helper){.name = $1, .span = @$, .regex = $3}); }
    ;
tokens
    : %empty
    | tokens token
    | tokens skipped                    { yyerrok; }
    ;
token
    : token_states NAME "=" regex ";"
        { ADD(reader->grammar->tokens,
              (TokenDefinition){.name = $2, .span = @$, .states = $1, .regex = $4}); }
    ;
token_states
    : %empty                            { $$ = (StateChanges){0}; }
    | "{" state_changes "}"             { $$ = $2; }
    ;
state_changes
    : state_change                      { $$ = (StateChanges){0}; ADD($$, $1); }
    | state_changes "," state_change    { $$ = $1; ADD($$, $3); }
    ;
state_change
    : NAME                              { $$ = (StateChange){.from.name = $1}; }
    | NAME "->" NAME                    { $$ = (StateChange){.from.name = $1, .to.name = $3}; }
    ;

regex
    : choices                           { $$ = regex_of_parts(REGEX_CHOICE, @$, $1); }
    ;
choices
    : sequence                          { $$ = (Regexes){0}; ADD($$, $1); }
    | choices "|" sequence              { $$ = $1; ADD($$, $3); }
    ;
sequence
    : sequence_parts                    { $$ = regex_of_parts(REGEX_SEQUENCE, @$, $1); }
    ;
sequence_parts
    : %empty                            { $$ = (Regexes){0}; }
    | sequence_parts repeated           { $$ = $1; ADD($$, $2); }
    ;
repeated
    : basic repetition                  { $$ = repeated_regex(reader, @$, $1, $2); }
    ;
basic
    : CHARACTER
    | STRING
    | MISQUOTED
        { refuse_quoted(reader, @1); $$ = (Regex){.kind = REGEX_RANGE, .span = @1}; }
    | NAME
        { $$ = (Regex){.kind = REGEX_HELPER, .span = @1, .name = $1}; }
    | "[" CHARACTER ".." CHARACTER "]"
        { $$ = (Regex){.kind = REGEX_RANGE, .span = @$, .first = $2.first, .last = $4.last}; }
    | "[" basic "+" basic "]"
        { $$ = regex_of_pair(reader, REGEX_UNION, @$, $2, $4); }
    | "[" basic "-" basic "]"
        { $$ = regex_of_pair(reader, REGEX_DIFFERENCE, @$, $2, $4); }
    | "(" regex ")"                     { $$ = $2; $$.is_parenthesized = true; }
    ;
repetition
    : %empty                            { $$ = REPEAT_ONCE; }
    | "?"                               { $$ = REPEAT_OPTIONAL; }
    | "*"                               { $$ = REPEAT_STAR; }
    | "+"                               { $$ = REPEAT_PLUS; }
    ;

/* Productions and Abstract Syntax Tree */

productions
    : %empty
    | productions production
    | productions skipped               { yyerrok; }
    ;
production
    : production_head { begin_production(reader, $1); } alternatives ";"
        { reader->production->span = @$; reader->production = NULL; yyerrok; }
    ;
production_head
    : NAME                              { $$ = (Production){.name = $1}; }
    | NAME "{->" results "}"
        { $$ = (Production){.name = $1, .results = $3, .has_transformation = true,
                            .transformation_span = span_join(@2, @4)}; }
    ;
results
    : %empty                            { $$ = (Elements){0}; }
    | results element                   { $$ = $1; ADD($$, $2); }
    ;
alternatives
    : "=" alternative                   { add_alternative(reader, @1, $2); }
    | alternatives "|" alternative      { add_alternative(reader, @2, $3); }
    | error
    | alternatives error
    ;
alternative
    : alternative_name elements
        { $$ = (Alternative){.name = $1, .elements = $2, .span = @$}; }
    | alternative_name elements "{->" terms "}"
        { $$ = (Alternative){.name = $1, .elements = $2,
                             .span = span_of_rule((Span[]){@0, @1, @2}, 2),
                             .terms = $4, .has_transformation = true,
                             .transformation_span = span_join(@3, @5)}; }
    ;
alternative_name
    : %empty                            { $$ = (Word){0}; }
    | "{" NAME "}"                      { $$ = $2; }
    ;
elements
    : %empty                            { $$ = (Elements){0}; }
    | elements element                  { $$ = $1; ADD($$, $2); }
    | elements "(" group ")" repetition
        { $$ = $1; refuse_group(reader, span_join(@2, @4), $5); }
    ;
group
    : elements                          { (void)$1; }
    | group "|" elements                { (void)$3; }
    ;
element
    : symbol repetition                 { $$ = $1; $$.repetition = $2; $$.span = @$; }
    | "[" NAME "]" ":" symbol repetition
        { $$ = $5; $$.label = $2; $$.repetition = $6; $$.span = @$; }
    ;
symbol
    : specifier NAME                    { $$ = (Element){.specifier = $1, .symbol = $2}; }
    | literal                           { $$ = (Element){.symbol = refuse_literal(reader, @1)}; }
    ;
literal
    : CHARACTER                         { (void)$1; }
    | STRING                            { (void)$1; }
    | MISQUOTED
    ;
specifier
    : %empty                            { $$ = SPECIFIER_NONE; }
    | "T" "."                           { $$ = SPECIFIER_TOKEN; }
    | "P" "."                           { $$ = SPECIFIER_PRODUCTION; }
    ;

terms
    : %empty                            { $$ = (Terms){0}; }
    | terms term                        { $$ = $1; ADD($$, $2); }
    ;
term
    : specifier NAME part
        { (void)$1; $$ = (Term){.kind = TERM_ELEMENT, .span = @$, .name = $2, .part = $3}; }
    | "New" NAME part "(" arguments ")"
        { $$ = (Term){.kind = TERM_NEW, .span = @$, .name = $2, .part = $3, .arguments = $5}; }
    | "[" arguments "]"
        { check_list_items(reader, $2);
          $$ = (Term){.kind = TERM_LIST, .span = @$, .arguments = $2}; }
    | "Null"                            { $$ = (Term){.kind = TERM_NULL, .span = @$}; }
    ;
part
    : %empty                            { $$ = (Word){0}; }
    | "." NAME                          { $$ = $2; }
    ;
arguments
    : %empty                            { $$ = (Terms){0}; }
    | some_arguments
    ;
some_arguments
    : term                              { $$ = (Terms){0}; ADD($$, $1); }
    | some_arguments "," term           { $$ = $1; ADD($$, $3); }
    ;
