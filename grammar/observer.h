// Ties a generated parser to its Parser. Every grammar includes this, and nothing else may: it is
// the one place that uses the local variables of bison's yyparse. tests/grammar/test_steps.c pins
// what it relies on.
#pragma once

#include "grammar/parser.h"

#define YYMAXDEPTH MAX_PARSER_DEPTH

#undef yylex
#define yylex(value, span) next_token(parser, value, span, (StateNumber)yystate)

// Syntax errors are worded and counted by grammar/recovery/, not by bison.
#undef yyerror
#define yyerror(...) ((void)yynerrs)

// Bison expands this to set @$: before each reduction, where `parts` is a pointer into its stack,
// and before it shifts the error token, where `parts` is an array.
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    do {                                                                                           \
        (whole) = (Span){(count) ? (parts)[1].start : (parts)[0].end, (parts)[count].end};         \
        if (sizeof(parts) == sizeof yyerror_range) {                                               \
            ON_RECOVERY();                                                                         \
        } else if (G_UNLIKELY(parser->steps)) {                                                    \
            ON_REDUCTION(count);                                                                   \
        }                                                                                          \
    } while (0)

// `yyn - 1` is the rule's number, and `yychar` is negative once the lookahead has been shifted.
#define ON_REDUCTION(count)                                                                        \
    if (yychar < 0) {                                                                              \
        observe_shift(parser, (StateNumber)yystate);                                               \
    }                                                                                              \
    observe_reduction(parser, (RuleNumber)(yyn - 1), (StateNumber)yyssp[-(count)])

// `yyn` is the state to go to. Bison recovers only where a stream has an error token, which it
// consumes; any other error ends the parse.
#define ON_RECOVERY()                                                                              \
    if (!parser->stream || parser_has_given_up(parser)) {                                          \
        YYABORT;                                                                                   \
    }                                                                                              \
    if (parser->steps) {                                                                           \
        observe_recovery(parser, (uint32_t)(yyssp - yyss), (StateNumber)yyn);                      \
    }                                                                                              \
    yyclearin
