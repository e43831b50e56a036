// Ties a generated parser to its Parser. Every grammar includes this, and nothing else may: it is
// the one place that uses the local variables of bison's yyparse. tests/grammar pins what it
// relies on.
#pragma once

#include "grammar/parser.h"

#define YYMAXDEPTH MAX_PARSER_DEPTH

#undef yylex
#define yylex(value, span) parser_next_token(parser, value, span, (StateNumber)yystate)

// Syntax errors are worded from the automaton, not by bison.
#undef yyerror
#define yyerror(...) ((void)0)

// Bison expands this before every reduction, to set @$; `yyn - 1` is then the rule's number.
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    do {                                                                                           \
        (whole).start = (count) ? (parts)[1].start : (parts)[0].end;                               \
        (whole).end = (parts)[count].end;                                                          \
        if (G_UNLIKELY(parser->steps) && (parts) != &yyerror_range[0]) {                           \
            if (yychar < 0) {                                                                      \
                observe_shift(parser, (StateNumber)yystate);                                       \
            }                                                                                      \
            observe_reduction(parser, (RuleNumber)(yyn - 1), (StateNumber)yyssp[-(count)]);        \
        }                                                                                          \
    } while (0)
