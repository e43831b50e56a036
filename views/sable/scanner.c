// --scanner. The dead state is left out, and so are the transitions to it.
#include "views/sable/sable_views.h"
#include "views/writing/dot.h"
#include "views/writing/table.h"

enum {
    MAX_DRAWN_LABEL = 60
};

// The characters that lead from one state to another.
typedef struct {
    DfaState target;
    LIST_OF(CharacterRange) ranges;
} Edge;
typedef LIST_OF(Edge) Edges;

typedef struct {
    Writer *writer;
    const Sable *sable;
    Locale locale;
    Arena arena; // for one state at a time
} ScannerView;

// In the order of their first characters.
static Edges edges_of(ScannerView *view, DfaState state) {
    const Dfa *dfa = view->sable->scanner;
    const DfaState *row = dfa_row(dfa, state);
    Edges edges = {0};
    arena_rewind(&view->arena);
    for (uint32_t i = 0; i < dfa->class_count; i++) {
        CharacterRange range = dfa->classes[i];
        while (i + 1 < dfa->class_count && row[i + 1] == row[i]) {
            range.last = dfa->classes[++i].last;
        }
        if (row[i] == DFA_DEAD) {
            continue;
        }
        uint32_t edge = 0;
        while (edge < edges.count && edges.items[edge].target != row[i]) {
            edge++;
        }
        if (edge == edges.count) {
            APPEND(&view->arena, edges, (Edge){.target = row[i]});
        }
        APPEND(&view->arena, edges.items[edge].ranges, range);
    }
    return edges;
}

// As a grammar would have it: 'a', or 10 for one that cannot be seen.
static void append_character(GString *text, gunichar character) {
    if (character == ' ' || (g_unichar_isgraph(character) && !g_unichar_isspace(character) &&
                             !g_unichar_iszerowidth(character))) {
        g_string_append_c(text, '\'');
        g_string_append_unichar(text, character);
        g_string_append_c(text, '\'');
    } else {
        g_string_append_printf(text, character <= UINT8_MAX ? "%u" : "0x%X", character);
    }
}

// "'0'..'9' '_'". Free it with g_free.
static char *label_of(const Edge *edge) {
    GString *label = g_string_new(NULL);
    FOR_EACH (const CharacterRange, range, edge->ranges) {
        g_string_append(label, label->len > 0 ? " " : "");
        append_character(label, range->first);
        if (range->last > range->first) {
            g_string_append(label, "..");
            append_character(label, range->last);
        }
    }
    return g_string_free(label, FALSE);
}

static void write_heading(const ScannerView *view, DfaState state) {
    const Dfa *dfa = view->sable->scanner;
    Writer *writer = view->writer;
    write_format(writer, translate(view->locale, "State %u"), state);
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        if (dfa->starts[i] == state) {
            const char *name = lexer_state_name(dfa, i);
            write_format(writer, ", %s", translate(view->locale, "the start"));
            write_format(writer, *name ? " {%s}" : "%s", name);
        }
    }
    const TokenDefinition *token = dfa->accepted[state];
    if (token) {
        write_text(writer, ", ");
        write_format(writer,
                     translate(view->locale,
                               token->is_ignored ? N_("accepts and ignores %s") : N_("accepts %s")),
                     token->name.text);
        write_text(writer, "  ");
        write_format(writer, translate(view->locale, "(line %u)"),
                     source_position(view->sable->syntax.grammar, token->name.span.start).line);
    }
    write_char(writer, '\n');
}

static void scanner_as_text(ScannerView *view) {
    write_format(view->writer, translate(view->locale, "Scanner of %s"), view->sable->syntax.title);
    write_char(view->writer, '\n');
    for (uint32_t state = DFA_DEAD + 1; state < view->sable->scanner->state_count; state++) {
        write_char(view->writer, '\n');
        write_heading(view, (DfaState)state);
        const Edges edges = edges_of(view, (DfaState)state);
        g_auto(Table) table = table_open(view->writer, 2);
        FOR_EACH (const Edge, edge, edges) {
            g_autofree char *label = label_of(edge);
            table_text(&table, label);
            write_format(&table.cells, translate(view->locale, "go to state %u"), edge->target);
            table_end_row(&table);
        }
    }
}

static void add_edge(Json *json, const Edge *edge) {
    g_autofree char *label = label_of(edge);
    json_open_object(json, NULL);
    json_number(json, "target", edge->target);
    json_string(json, "label", label);
    json_open_array(json, "ranges");
    FOR_EACH (const CharacterRange, range, edge->ranges) {
        json_open_array(json, NULL);
        json_number(json, NULL, range->first);
        json_number(json, NULL, range->last);
        json_close_array(json);
    }
    json_close_array(json);
    json_close_object(json);
}

static void add_state(Json *json, ScannerView *view, DfaState state) {
    const TokenDefinition *token = view->sable->scanner->accepted[state];
    json_open_object(json, NULL);
    json_number(json, "number", state);
    if (token) {
        json_open_object(json, "token");
        json_string(json, "kind", token->name.text);
        json_boolean(json, "ignored", token->is_ignored);
        json_span(json, view->sable->syntax.grammar, token->span);
        json_close_object(json);
    }
    const Edges edges = edges_of(view, state);
    json_open_array(json, "transitions");
    FOR_EACH (const Edge, edge, edges) {
        add_edge(json, edge);
    }
    json_close_array(json);
    json_close_object(json);
}

static void scanner_as_json(ScannerView *view) {
    const Dfa *dfa = view->sable->scanner;
    Json json = json_begin(view->writer, "language", view->sable->syntax.name);
    json_open_array(&json, "starts");
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        json_open_object(&json, NULL);
        json_string(&json, "name", lexer_state_name(dfa, i));
        json_number(&json, "state", dfa->starts[i]);
        json_close_object(&json);
    }
    json_close_array(&json);
    json_open_array(&json, "states");
    for (uint32_t state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        add_state(&json, view, (DfaState)state);
    }
    json_close_array(&json);
    json_end(&json);
}

static void scanner_as_dot(ScannerView *view) {
    const Dfa *dfa = view->sable->scanner;
    Writer *writer = view->writer;
    dot_begin(writer, view->sable->syntax.title);
    write_text(writer, "  graph [rankdir=LR];\n  node [shape=ellipse];\n");
    for (uint32_t i = 0; i < dfa->start_count; i++) {
        write_format(writer, "  start%u [label=\"%s\", shape=plain, style=\"\"];\n", i,
                     lexer_state_name(dfa, i));
        if (dfa->starts[i] != DFA_DEAD) {
            write_format(writer, "  start%u -> s%u;\n", i, dfa->starts[i]);
        }
    }
    for (uint32_t state = DFA_DEAD + 1; state < dfa->state_count; state++) {
        write_format(writer, "  s%u [label=\"%u", state, state);
        if (dfa->accepted[state]) {
            write_format(writer, "\\n%s\", peripheries=2, fillcolor=\"#fef3c7",
                         dfa->accepted[state]->name.text);
        }
        write_text(writer, "\"];\n");
        const Edges edges = edges_of(view, (DfaState)state);
        FOR_EACH (const Edge, edge, edges) {
            g_autofree char *label = label_of(edge);
            write_format(writer, "  s%u -> s%u [label=\"", state, edge->target);
            dot_text(writer, label, MAX_DRAWN_LABEL);
            write_text(writer, "\"];\n");
        }
    }
    dot_end(writer);
}

void show_scanner(Output output, const Sable *sable) {
    g_auto(Writer) writer = writer_open(output.sink);
    ScannerView view = {&writer, sable, .locale = output.locale};
    if (output.format == FORMAT_DOT) {
        scanner_as_dot(&view);
    } else if (output.format == FORMAT_JSON) {
        scanner_as_json(&view);
    } else {
        scanner_as_text(&view);
    }
    arena_clear(&view.arena);
}
