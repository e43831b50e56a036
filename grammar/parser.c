#include "grammar/parser.h"

static void record(Parser *parser, StepKind kind, RuleNumber rule, StateNumber target) {
    const ParseStep step = {kind, parser->lookahead, rule, target};
    g_array_append_val(parser->steps, step);
}

void observe_token(Parser *parser) {
    for (guint i = parser->first_blind_step; i < parser->steps->len; i++) {
        g_array_index(parser->steps, ParseStep, i).token = parser->lookahead;
    }
    parser->holds_lookahead = true;
}

void observe_shift(Parser *parser, StateNumber state) {
    if (parser->holds_lookahead) {
        record(parser, STEP_SHIFT, 0, state);
        parser->holds_lookahead = false;
        parser->first_blind_step = parser->steps->len;
    }
}

void observe_reduction(Parser *parser, RuleNumber rule, StateNumber uncovered) {
    const SymbolNumber left = parser->automaton->rules[rule].left;
    record(parser, STEP_REDUCE, rule, automaton_action(parser->automaton, uncovered, left)->target);
}

void observe_accept(Parser *parser) {
    record(parser, STEP_ACCEPT, 0, 0);
}
