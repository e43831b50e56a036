// Every state that expects an expression leads to the same dozen states, and all those arrows
// would black out the drawing. So a state with many ways in gets one arrow, on a shortest way from
// state 0, and the other transitions are listed in the box that they leave.
#include "views/parsing/states.h"
#include "views/writing/dot.h"

enum {
    MAX_ARROWS_IN = 3,
    TRANSITIONS_PER_LINE = 4,
    LOOKAHEADS_PER_LINE = 6,
};

typedef struct {
    uint16_t count;
    StateNumber first;
} InEdges;

typedef struct {
    Writer *writer;
    const Syntax *syntax;
    const Automaton *automaton;
    Locale locale;
    const InEdges *in_edges; // by state
    Writer line;             // of a label, before it is escaped
} Drawing;

static bool is_transition(Action action) {
    return action.kind == ACTION_SHIFT || action.kind == ACTION_GOTO;
}

static void end_line(Drawing *drawing) {
    if (drawing->line.length > 0) {
        write_char(&drawing->line, '\0');
        dot_text(drawing->writer, drawing->line.bytes, SIZE_MAX);
        write_text(drawing->writer, "\\l");
        drawing->line.length = 0;
    }
}

// The states are numbered breadth first, so the lowest that leads to one is on a shortest way.
static InEdges *find_in_edges(const Automaton *automaton) {
    InEdges *in_edges = g_new0(InEdges, automaton->state_count);
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        for (uint16_t i = 0; i < state->action_count; i++) {
            const Action action = state->actions[i];
            if (is_transition(action) && in_edges[action.target].count++ == 0) {
                in_edges[action.target].first = number;
            }
        }
    }
    return in_edges;
}

static bool gets_an_arrow(const Drawing *drawing, StateNumber from, Action transition) {
    const InEdges in_edges = drawing->in_edges[transition.target];
    return in_edges.count <= MAX_ARROWS_IN || in_edges.first == from;
}

// A run-time automaton has no default actions, and a line for each lookahead would fill the box. So
// the state's first reduction that is in no conflict is written once, under all its lookaheads.
static const Action *first_reduction(const State *state) {
    for (uint16_t i = 0; i < state->action_count; i++) {
        if (state->actions[i].kind == ACTION_REDUCE && !is_in_conflict(state, i)) {
            return &state->actions[i];
        }
    }
    return NULL;
}

static bool is_usual(Action action, const Action *usual) {
    return usual && action.kind == ACTION_REDUCE && action.target == usual->target;
}

static void list_lookaheads(Drawing *drawing, const State *state, const Action *usual) {
    for (uint16_t i = 0, listed = 0; i < state->action_count; i++) {
        if (is_usual(state->actions[i], usual) && !is_in_conflict(state, i)) {
            write_text(&drawing->line, listed > 0 ? ", " : "");
            if (listed++ % LOOKAHEADS_PER_LINE == 0) {
                end_line(drawing);
            }
            write_text(&drawing->line, symbol_name(drawing->automaton, state->actions[i].symbol));
        }
    }
    write_text(&drawing->line, ": ");
    write_action(&drawing->line, drawing->syntax, drawing->locale, *usual);
    end_line(drawing);
}

static void list_actions(Drawing *drawing, StateNumber number) {
    const Automaton *automaton = drawing->automaton;
    const State *state = &automaton->states[number];
    const Action *usual = drawing->syntax->grammar ? first_reduction(state) : NULL;
    for (uint16_t i = 0, listed = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        const char *symbol = action.symbol == ANY_SYMBOL ? translate(drawing->locale, "(default)")
                                                         : symbol_name(automaton, action.symbol);
        if (is_in_conflict(state, i) || (!is_transition(action) && !is_usual(action, usual))) {
            end_line(drawing);
            if (is_in_conflict(state, i)) {
                write_format(&drawing->line, "%s ", translate(drawing->locale, "Conflict:"));
            }
            write_format(&drawing->line, "%s: ", symbol);
            write_action(&drawing->line, drawing->syntax, drawing->locale, action);
            end_line(drawing);
        } else if (is_transition(action) && !gets_an_arrow(drawing, number, action)) {
            write_format(&drawing->line, "%s ⇒ %u    ", symbol, action.target);
            if (++listed % TRANSITIONS_PER_LINE == 0) {
                end_line(drawing);
            }
        }
    }
    end_line(drawing);
    if (usual) {
        list_lookaheads(drawing, state, usual);
    }
}

static const char *fill_of(const State *state) {
    for (uint16_t i = 0; i < state->action_count; i++) {
        if (is_in_conflict(state, i)) {
            return ", fillcolor=\"#fecaca\"";
        }
    }
    return state->conflict_count > 0 ? ", fillcolor=\"#fef3c7\"" : "";
}

static void draw_state(Drawing *drawing, StateNumber number) {
    const Automaton *automaton = drawing->automaton;
    const State *state = &automaton->states[number];
    write_format(drawing->writer, "  s%u [label=\"", number);
    write_format(drawing->writer, translate(drawing->locale, "State %u"), number);
    write_text(drawing->writer, "\\n");
    g_autoptr(GArray) items = written_items(automaton, number);
    for (guint i = 0; i < items->len && g_array_index(items, WrittenItem, i).is_kernel; i++) {
        write_item(&drawing->line, automaton, drawing->locale,
                   g_array_index(items, WrittenItem, i));
        end_line(drawing);
    }
    write_text(drawing->writer, "\\l");
    list_actions(drawing, number);
    for (uint16_t i = 0; i < state->conflict_count; i++) {
        g_autofree char *why = explain_conflict(automaton, drawing->locale, &state->conflicts[i]);
        write_text(&drawing->line, why);
        end_line(drawing);
    }
    write_format(drawing->writer, "\"%s];\n", fill_of(state));
}

static void draw_arrows(Drawing *drawing, StateNumber number) {
    const State *state = &drawing->automaton->states[number];
    for (uint16_t i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        if (is_transition(action) && gets_an_arrow(drawing, number, action)) {
            write_format(drawing->writer, "  s%u -> s%u [label=\"", number, action.target);
            dot_text(drawing->writer, symbol_name(drawing->automaton, action.symbol), SIZE_MAX);
            write_text(drawing->writer,
                       action.kind == ACTION_GOTO ? "\", style=dashed];\n" : "\"];\n");
        }
    }
}

void states_as_dot(Writer *writer, const Syntax *syntax, Locale locale) {
    const Automaton *automaton = syntax->automaton;
    g_autofree InEdges *in_edges = find_in_edges(automaton);
    Drawing drawing = {writer, syntax, automaton, locale, in_edges, writer_open(NULL)};
    dot_begin(writer, syntax->title);
    write_text(writer, "  graph [rankdir=LR];\n");
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        draw_state(&drawing, number);
        draw_arrows(&drawing, number);
    }
    dot_end(writer);
    writer_close(&drawing.line);
}
