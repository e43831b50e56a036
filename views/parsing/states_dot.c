// Every state that expects an expression leads to the same dozen states, and all those arrows
// would black out the drawing. So a state with many ways in gets one arrow, on a shortest way from
// state 0, and the other transitions are listed in the box that they leave.
#include "views/parsing/states.h"
#include "views/writing/dot.h"

enum {
    MAX_ARROWS_IN = 3,
    TRANSITIONS_PER_LINE = 4,
};

typedef struct {
    uint16_t count;
    StateNumber first;
} WaysIn;

typedef struct {
    Writer *writer;
    const Automaton *automaton;
    Locale locale;
    const WaysIn *ways_in; // by state
    Writer line;           // of a label, before it is escaped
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

// Bison numbers the states breadth first, so the lowest that leads to one is on a shortest way.
static WaysIn *find_ways_in(const Automaton *automaton) {
    WaysIn *ways_in = g_new0(WaysIn, automaton->state_count);
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        const State *state = &automaton->states[number];
        for (uint16_t i = 0; i < state->action_count; i++) {
            const Action action = state->actions[i];
            if (is_transition(action) && ways_in[action.target].count++ == 0) {
                ways_in[action.target].first = number;
            }
        }
    }
    return ways_in;
}

static bool gets_an_arrow(const Drawing *drawing, StateNumber from, Action transition) {
    const WaysIn ways_in = drawing->ways_in[transition.target];
    return ways_in.count <= MAX_ARROWS_IN || ways_in.first == from;
}

static void list_actions(Drawing *drawing, StateNumber number) {
    const Automaton *automaton = drawing->automaton;
    const State *state = &automaton->states[number];
    for (uint16_t i = 0, listed = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        const char *symbol = action.symbol == ANY_SYMBOL ? translate(drawing->locale, "(default)")
                                                         : symbol_name(automaton, action.symbol);
        if (!is_transition(action)) {
            end_line(drawing);
            write_format(&drawing->line, "%s: ", symbol);
            write_action(&drawing->line, automaton, drawing->locale, action);
            end_line(drawing);
        } else if (!gets_an_arrow(drawing, number, action)) {
            write_format(&drawing->line, "%s ⇒ %u    ", symbol, action.target);
            if (++listed % TRANSITIONS_PER_LINE == 0) {
                end_line(drawing);
            }
        }
    }
    end_line(drawing);
}

static void draw_state(Drawing *drawing, StateNumber number) {
    const Automaton *automaton = drawing->automaton;
    const State *state = &automaton->states[number];
    write_format(drawing->writer, "  s%u [label=\"", number);
    write_format(drawing->writer, translate(drawing->locale, "State %u"), number);
    write_text(drawing->writer, "\\n");
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        write_item(&drawing->line, automaton, state->items[i]);
        end_line(drawing);
    }
    write_text(drawing->writer, "\\l");
    list_actions(drawing, number);
    for (uint16_t i = 0; i < state->conflict_count; i++) {
        g_autofree char *why = explain_conflict(automaton, drawing->locale, &state->conflicts[i]);
        write_text(&drawing->line, why);
        end_line(drawing);
    }
    write_text(drawing->writer, state->conflict_count ? "\", fillcolor=\"#fef3c7\"];\n" : "\"];\n");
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

void states_as_dot(Writer *writer, const Automaton *automaton, Locale locale, const char *title) {
    g_autofree WaysIn *ways_in = find_ways_in(automaton);
    Drawing drawing = {writer, automaton, locale, ways_in, writer_open(NULL)};
    dot_begin(writer, title);
    write_text(writer, "  graph [rankdir=LR];\n");
    for (StateNumber number = 0; number < automaton->state_count; number++) {
        draw_state(&drawing, number);
        draw_arrows(&drawing, number);
    }
    dot_end(writer);
    writer_close(&drawing.line);
}
