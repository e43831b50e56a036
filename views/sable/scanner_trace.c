// The scanner's moves, for the page to step through. They are listed by match: the search for one
// token, from a start of the automaton until it can go no further.
#include "sable/scanner/longest_match.h"
#include "sable/scanner/subsets.h"
#include "views/parsing/notation.h"
#include "views/sable/sable_views.h"

typedef struct {
    Json *json;
    const Sable *sable;
    Source *source;
    const Dfa *unminimised; // it still knows which other token matches a text
    uint32_t lexer_state;
} ScannerTrace;

static void add_move(const ScannerTrace *trace, const ScannerMove *move) {
    const TokenDefinition *token = trace->sable->scanner->accepted[move->target];
    json_open_object(trace->json, NULL);
    json_span(trace->json, trace->source, move->span);
    json_number(trace->json, "target", move->target);
    if (token) {
        json_string(trace->json, "accepts", token->name.text);
        json_grammar_line(trace->json, &trace->sable->syntax, token->span);
    }
    json_close_object(trace->json);
}

// `state` is where the token's text leads in the unminimised automaton.
static void add_token(ScannerTrace *trace, DfaState state) {
    const TokenDefinition *token = trace->unminimised->accepted[state];
    const TokenDefinition *rival = trace->unminimised->runner_up[state];
    trace->lexer_state = lexer_state_after(token, trace->lexer_state);
    json_boolean(trace->json, "ignored", token->is_ignored);
    json_string(trace->json, "rival", rival ? rival->name.text : NULL);
}

// Returns the index of the next match's first move.
static guint add_match(ScannerTrace *trace, const GArray *moves, guint first) {
    const Dfa *dfa = trace->sable->scanner;
    const ScannerMove *all = (const ScannerMove *)moves->data;
    json_open_object(trace->json, NULL);
    json_number(trace->json, "start", dfa->starts[trace->lexer_state]);
    json_string(trace->json, "lexer_state", lexer_state_name(dfa, trace->lexer_state));
    json_open_array(trace->json, "moves");
    DfaState state = trace->unminimised->starts[trace->lexer_state];
    DfaState last_accepting = DFA_DEAD;
    guint i = first;
    for (; i < moves->len && all[i].token_start == all[first].token_start; i++) {
        add_move(trace, &all[i]);
        state = dfa_next(trace->unminimised, state, all[i].character);
        last_accepting = trace->unminimised->accepted[state] ? state : last_accepting;
    }
    json_close_array(trace->json);
    if (last_accepting != DFA_DEAD) {
        add_token(trace, last_accepting);
    }
    json_close_object(trace->json);
    return i;
}

void show_scanner_trace(Json *json, const Sable *sable, Source *source) {
    Nfa nfa = thompson_construction(sable->grammar);
    const TokenDefinition *blamed = NULL; // it stays so, since this automaton was built before
    g_autoptr(Dfa) unminimised = subset_construction(sable->grammar, &nfa, &blamed);
    arena_clear(&nfa.arena);

    g_autoptr(GArray) moves = longest_match_moves(sable->scanner, source->text);
    ScannerTrace trace = {json, sable, source, unminimised, 0};
    json_open_array(json, "matches");
    for (guint i = 0; i < moves->len;) {
        i = add_match(&trace, moves, i);
    }
    json_close_array(json);
}
