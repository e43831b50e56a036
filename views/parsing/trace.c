// --trace
#include "support/characters.h"
#include "views/parsing/notation.h"
#include "views/parsing/parsing.h"
#include "views/writing/table.h"

// A row shows only the top of a deep stack and the start of a long token.
enum {
    MAX_STACK_WIDTH = 70,
    MAX_STACK_ENTRIES = 12, // in JSON
    MAX_LEXEME_WIDTH = 16,
};

typedef struct {
    SymbolNumber symbol; // none in the entry at the bottom
    StateNumber state;
} StackEntry;

typedef struct {
    Source *source;
    Locale locale;
    const Syntax *syntax;
    const Automaton *automaton;
    GArray *stack; // StackEntry, before the step
} Trace;

static StackEntry entry_at(const Trace *trace, guint index) {
    return g_array_index(trace->stack, StackEntry, index);
}

static StateNumber current_state(const Trace *trace) {
    return entry_at(trace, trace->stack->len - 1).state;
}

static void take_step(const Trace *trace, const ParseStep *step) {
    StackEntry pushed = {step->token.symbol, step->target};
    if (step->kind == STEP_REDUCE) {
        const GrammarRule *rule = &trace->automaton->rules[step->rule];
        g_array_set_size(trace->stack, trace->stack->len - rule->length);
        pushed.symbol = rule->left;
    }
    if (step->kind == STEP_SHIFT || step->kind == STEP_REDUCE) {
        g_array_append_val(trace->stack, pushed);
    } else if (step->kind == STEP_POP) {
        g_array_set_size(trace->stack, trace->stack->len - 1);
    }
}

// The conflict that precedence settled in favour of this step, or NULL.
static const SettledConflict *conflict_behind(const Trace *trace, const ParseStep *step) {
    const State *state = &trace->automaton->states[current_state(trace)];
    for (uint16_t i = 0; step->kind <= STEP_ERROR && i < state->conflict_count; i++) {
        if (state->conflicts[i].symbol == step->token.symbol) {
            return &state->conflicts[i];
        }
    }
    return NULL;
}

// Text

static void write_stack(Writer *writer, const Trace *trace) {
    guint first = trace->stack->len;
    for (size_t width = 0; first > 1; first--) {
        width += 1 + strlen(symbol_name(trace->automaton, entry_at(trace, first - 1).symbol));
        if (width > MAX_STACK_WIDTH) {
            break;
        }
    }
    write_text(writer, first > 1 ? "…" : "$");
    for (guint i = first; i < trace->stack->len; i++) {
        write_char(writer, ' ');
        write_text(writer, symbol_name(trace->automaton, entry_at(trace, i).symbol));
    }
}

static bool is_written(Token token) {
    return span_length(token.span) > 0 && token.symbol != SYMBOL_ERROR_TOKEN;
}

static void write_lookahead(Writer *writer, const Trace *trace, Token token) {
    write_text(writer, symbol_name(trace->automaton, token.symbol));
    if (trace->syntax->token_classes[token.symbol].is_shown_as_its_text || !is_written(token)) {
        return;
    }
    const char *lexeme = trace->source->text + token.span.start;
    const char *end = trace->source->text + token.span.end;
    const char *cut = skip_characters(lexeme, end, MAX_LEXEME_WIDTH);
    write_char(writer, ' ');
    write_visible(writer, lexeme, (size_t)(cut - lexeme));
    write_text(writer, cut < end ? "…" : "");
}

static void write_step(Writer *writer, const Trace *trace, const ParseStep *step) {
    static const ActionKind actions[] = {
        [STEP_SHIFT] = ACTION_SHIFT,
        [STEP_REDUCE] = ACTION_REDUCE,
        [STEP_ERROR] = ACTION_ERROR,
        [STEP_ACCEPT] = ACTION_ACCEPT,
    };
    const Locale locale = trace->locale;
    const char *token = symbol_name(trace->automaton, step->token.symbol);
    if (step->kind == STEP_POP) {
        write_format(writer, translate(locale, "recover: pop state %u"), current_state(trace));
    } else if (step->kind == STEP_DISCARD) {
        write_format(writer, translate(locale, "recover: discard %s"), token);
    } else if (step->kind == STEP_SHIFT && !is_written(step->token)) {
        write_format(writer, translate(locale, "supply %s and shift to state %u"), token,
                     step->target);
    } else {
        const uint16_t target = step->kind == STEP_REDUCE ? step->rule : step->target;
        const Action action = {.kind = actions[step->kind], .target = target};
        write_action(writer, trace->syntax, locale, action);
    }
    const SettledConflict *conflict = conflict_behind(trace, step);
    if (conflict) {
        write_text(writer, "  ");
        write_format(writer, translate(locale, "[by precedence: %s]"), conflict->reason);
    }
}

static void trace_as_text(Sink *sink, const Trace *trace, const GArray *steps) {
    static const char *const titles[] = {
        N_("Step"), N_("Stack"), N_("State"), N_("Position"), N_("Lookahead"), N_("Action"), NULL,
    };
    g_auto(Writer) writer = writer_open(sink);
    g_auto(Table) table = table_open(&writer, 0);
    table_heading(&table, trace->locale, titles);
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        table_number(&table, i + 1);
        write_stack(&table.cells, trace);
        table_end_cell(&table);
        table_number(&table, current_state(trace));
        table_position(&table, trace->source, step->token.span.start);
        write_lookahead(&table.cells, trace, step->token);
        table_end_cell(&table);
        write_step(&table.cells, trace, step);
        table_end_row(&table);
        take_step(trace, step);
    }
}

// JSON

static void add_stack(Json *json, const Trace *trace) {
    const guint depth = trace->stack->len;
    json_number(json, "depth", depth);
    json_open_array(json, "stack");
    for (guint i = depth - MIN(depth, MAX_STACK_ENTRIES); i < depth; i++) {
        if (i > 0) {
            json_string(json, NULL, symbol_name(trace->automaton, entry_at(trace, i).symbol));
        }
        json_number(json, NULL, entry_at(trace, i).state);
    }
    json_close_array(json);
}

static void add_inlined(Json *json, const Syntax *syntax, const RuleOrigin *origin) {
    for (uint16_t i = 0; i < syntax->automaton->alternatives[origin->alternative].length; i++) {
        const RuleOrigin *inlined = expansion_of(origin, i).inlined;
        if (inlined) {
            add_inlined(json, syntax, inlined);
            json_open_object(json, NULL);
            json_alternative(json, syntax, inlined->alternative);
            json_close_object(json);
        }
    }
}

static void add_reduction(Json *json, const Syntax *syntax, const GrammarRule *rule) {
    const char *list = list_name(syntax->automaton, rule->origin->alternative);
    if (list) {
        json_string(json, "list", list);
    } else {
        json_open_object(json, "rule");
        json_alternative(json, syntax, rule->origin->alternative);
        json_close_object(json);
    }
    json_grammar_line(json, syntax,
                      syntax->automaton->alternatives[rule->origin->alternative].span);
    if (syntax->grammar) {
        json_number(json, "popped", rule->length);
        json_open_array(json, "inlined");
        add_inlined(json, syntax, rule->origin);
        json_close_array(json);
    }
}

static void add_step(Json *json, const Trace *trace, const ParseStep *step) {
    static const char *const ids[] = {
        [STEP_SHIFT] = "shift", [STEP_REDUCE] = "reduce",   [STEP_ERROR] = "error",
        [STEP_POP] = "pop",     [STEP_DISCARD] = "discard", [STEP_ACCEPT] = "accept",
    };
    json_number(json, "state", current_state(trace));
    add_stack(json, trace);
    json_string(json, "lookahead", symbol_name(trace->automaton, step->token.symbol));
    json_span(json, trace->source, step->token.span);
    json_string(json, "action", ids[step->kind]);
    if (step->kind == STEP_REDUCE) {
        add_reduction(json, trace->syntax, &trace->automaton->rules[step->rule]);
    } else {
        json_grammar_line(json, trace->syntax,
                          trace->syntax->token_classes[step->token.symbol].span);
    }
    if (step->kind == STEP_SHIFT || step->kind == STEP_REDUCE) {
        json_number(json, "target", step->target);
    }
    const SettledConflict *conflict = conflict_behind(trace, step);
    if (conflict) {
        json_string(json, "precedence", conflict->reason);
    }
}

static void trace_as_json(Json *json, const Trace *trace, const GArray *steps) {
    json_open_array(json, "steps");
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        json_open_object(json, NULL);
        json_number(json, "step", i + 1);
        add_step(json, trace, step);
        json_close_object(json);
        take_step(trace, step);
    }
    json_close_array(json);
}

void show_trace(Output output, const Syntax *syntax, Source *source, const GArray *steps) {
    g_autoptr(GArray) stack = g_array_new(FALSE, TRUE, sizeof(StackEntry));
    g_array_set_size(stack, 1);
    const Trace trace = {source, output.locale, syntax, syntax->automaton, stack};
    if (output.format == FORMAT_JSON) {
        trace_as_json(output.json, &trace, steps);
    } else {
        trace_as_text(output.sink, &trace, steps);
    }
}
