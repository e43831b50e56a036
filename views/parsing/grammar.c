// --grammar
#include "views/parsing/first_follow.h"
#include "views/parsing/parsing.h"
#include "views/parsing/states.h"
#include "views/writing/table.h"

enum {
    SET_WIDTH = 60 // a longer set goes on in the next row
};

typedef struct {
    const Syntax *syntax;
    const Automaton *automaton;
    const SymbolSets *sets;
    Locale locale;
} GrammarView;

// Not `$accept`, nor a nonterminal that only error productions use: nothing follows those.
static bool is_in_the_language(const GrammarView *view, SymbolNumber nonterminal) {
    return memchr(view->sets[nonterminal].follow, true, view->automaton->terminal_count) != NULL;
}

static void write_rules(Writer *writer, const GrammarView *view, bool error_productions) {
    const Automaton *automaton = view->automaton;
    g_auto(Table) table = table_open(writer, 2);
    SymbolNumber previous = ANY_SYMBOL;
    for (AlternativeNumber number = 0; number < automaton->alternative_count; number++) {
        const WrittenAlternative *rule = &automaton->alternatives[number];
        if (rule->is_error_production != error_productions || list_name(automaton, number)) {
            continue;
        }
        table_number(&table, number);
        table_text(&table, rule->left == previous ? "" : symbol_name(automaton, rule->left));
        write_text(&table.cells, rule->left == previous ? "| " : "→ ");
        write_right_side(&table.cells, automaton, number);
        write_line_of(&table.cells, view->syntax, view->locale, number);
        table_end_row(&table);
        previous = rule->left;
    }
}

static void write_set(Table *table, const Automaton *automaton, const bool *set, bool has_empty) {
    size_t width = 0;
    for (SymbolNumber terminal = 0; terminal < automaton->terminal_count; terminal++) {
        if (!set[terminal]) {
            continue;
        }
        if (width > SET_WIDTH) {
            table_end_row(table);
            table_text(table, "");
            table_text(table, "");
            width = 0;
        }
        write_text(&table->cells, width > 0 ? " " : "");
        write_text(&table->cells, symbol_name(automaton, terminal));
        width += strlen(symbol_name(automaton, terminal)) + 1;
    }
    write_text(&table->cells, has_empty && width > 0 ? " " : "");
    table_text(table, has_empty ? "ε" : "");
    table_end_row(table);
}

static void write_sets(Writer *writer, const GrammarView *view) {
    const Automaton *automaton = view->automaton;
    g_auto(Table) table = table_open(writer, 2);
    for (SymbolNumber left = automaton->terminal_count; left < automaton->symbol_count; left++) {
        if (is_in_the_language(view, left)) {
            table_text(&table, symbol_name(automaton, left));
            table_text(&table, "FIRST");
            write_set(&table, automaton, view->sets[left].first, view->sets[left].is_nullable);
            table_text(&table, "");
            table_text(&table, "FOLLOW");
            write_set(&table, automaton, view->sets[left].follow, false);
        }
    }
}

static void grammar_as_text(Writer *writer, const GrammarView *view) {
    write_format(writer, translate(view->locale, "Rules of %s"), view->syntax->title);
    write_char(writer, '\n');
    write_rules(writer, view, false);
    if (!view->syntax->grammar) { // SableCC has none
        write_format(writer, "\n%s\n", translate(view->locale, "Error productions"));
        write_rules(writer, view, true);
    }
    write_format(writer, "\n%s\n", translate(view->locale, "FIRST and FOLLOW"));
    write_sets(writer, view);
}

static void add_set(Json *json, const char *key, const Automaton *automaton, const bool *set) {
    json_open_array(json, key);
    for (SymbolNumber terminal = 0; terminal < automaton->terminal_count; terminal++) {
        if (set[terminal]) {
            json_string(json, NULL, symbol_name(automaton, terminal));
        }
    }
    json_close_array(json);
}

static void grammar_as_json(Json *json, const GrammarView *view) {
    const Automaton *automaton = view->automaton;
    json_open_array(json, "rules");
    for (AlternativeNumber number = 0; number < automaton->alternative_count; number++) {
        if (list_name(automaton, number)) {
            continue;
        }
        json_open_object(json, NULL);
        json_alternative(json, view->syntax, number);
        json_boolean(json, "error_production", automaton->alternatives[number].is_error_production);
        json_close_object(json);
    }
    json_close_array(json);
    json_open_array(json, "nonterminals");
    for (SymbolNumber left = automaton->terminal_count; left < automaton->symbol_count; left++) {
        if (is_in_the_language(view, left)) {
            json_open_object(json, NULL);
            json_string(json, "name", symbol_name(automaton, left));
            json_boolean(json, "nullable", view->sets[left].is_nullable);
            add_set(json, "first", automaton, view->sets[left].first);
            add_set(json, "follow", automaton, view->sets[left].follow);
            json_close_object(json);
        }
    }
    json_close_array(json);
}

void show_grammar(Output output, const Syntax *syntax, bool states) {
    g_auto(Writer) writer = writer_open(output.sink);
    const Automaton *automaton = syntax->automaton;
    Arena arena = {0};
    const GrammarView view = {syntax, automaton, find_first_and_follow(&arena, automaton),
                              output.locale};
    if (output.format == FORMAT_DOT) {
        states_as_dot(&writer, syntax, output.locale);
    } else if (output.format == FORMAT_JSON) {
        Json json = json_begin(&writer, "language", syntax->name);
        grammar_as_json(&json, &view);
        if (states) {
            states_as_json(&json, syntax, output.locale);
        }
        json_end(&json);
    } else {
        grammar_as_text(&writer, &view);
        if (states) {
            states_as_text(&writer, syntax, output.locale);
        }
    }
    arena_clear(&arena);
}
