// Warnings about tokens. The subset construction has noted which tokens never win or can be empty.
// A comment or string that runs past its closer is found by running the DFA on two in a row.
#include "sable/scanner/warnings.h"

// Other code, as it might stand between two comments or two strings.
#define BETWEEN " x "

static DfaState run(const Dfa *dfa, DfaState state, const char *ascii) {
    for (; *ascii; ascii++) {
        state = dfa_next(dfa, state, (uint8_t)*ascii);
    }
    return state;
}

// Returns the shortest text that leads to `state`, if `text x text` is read as one token; or NULL.
// A line comment does not count, since the automaton also accepts after `text x`.
static char *text_that_runs_on(const Dfa *dfa, const ShortestTexts *texts, DfaState state) {
    const DfaState between = run(dfa, state, BETWEEN);
    if (between == DFA_DEAD || dfa->accepted[between] || dfa->accepted[run(dfa, state, " x")]) {
        return NULL;
    }
    g_autofree char *text = shortest_text_to_state(texts, state);
    const bool runs_on = text && dfa->accepted[run(dfa, between, text)] == dfa->accepted[state];
    return runs_on ? g_steal_pointer(&text) : NULL;
}

static void warn_of_running_on(const Dfa *dfa, const ShortestTexts *texts,
                               Diagnostics *diagnostics) {
    bool *is_reported = g_new0(bool, dfa->grammar->tokens.count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        const TokenDefinition *token = dfa->accepted[state];
        if (!token || is_reported[token->index]) {
            continue;
        }
        g_autofree char *text = text_that_runs_on(dfa, texts, (DfaState)state);
        if (!text) {
            continue;
        }
        is_reported[token->index] = true;
        if (strpbrk(text, "\r\n")) {
            report(diagnostics, CODE_TOKEN_RUNS_ON, token->name.span,
                   "the token '%s' does not stop at the end of its line, but runs on to the last "
                   "line end that it can reach",
                   token->name.text);
        } else {
            report(diagnostics, CODE_TOKEN_RUNS_ON, token->name.span,
                   "the token '%s' runs on to the last closer that it can reach: all of %s%s%s is "
                   "one token",
                   token->name.text, text, BETWEEN, text);
        }
    }
    g_free(is_reported);
}

void warn_of_tokens(const Dfa *dfa, const ShortestTexts *texts, Diagnostics *diagnostics) {
    FOR_EACH (const TokenDefinition, token, dfa->grammar->tokens) {
        const TokenOutcome outcome = dfa->outcomes[token->index];
        const Word name = token->name;
        if (!outcome.can_win && outcome.beaten_by) {
            const Word winner = outcome.beaten_by->name;
            report(diagnostics, CODE_TOKEN_NEVER_READ, name.span,
                   "the token '%s' is never read: '%s' matches the same text and is defined first",
                   name.text, winner.text);
            report_note(diagnostics, winner.span, "of two matches of one length, the earlier wins");
        } else if (outcome.matches_empty_text) {
            report(diagnostics, CODE_EMPTY_TOKEN, name.span,
                   "the token '%s' can match the empty text, but the scanner never gives an empty "
                   "token",
                   name.text);
        } else if (!outcome.can_win) {
            report(diagnostics, CODE_TOKEN_NEVER_READ, name.span,
                   "the token '%s' is never read, since it matches no text", name.text);
        }
    }
    warn_of_running_on(dfa, texts, diagnostics);
}
