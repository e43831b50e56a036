// --symtab and --snapshots
#include "views/views.h"
#include "views/writing/table.h"

static const struct {
    const char *id; // in JSON
    const char *name;
} update_kinds[] = {
    [UPDATE_OPEN] = {"open", N_("open scope")},
    [UPDATE_DECLARE] = {"declare", N_("declare")},
    [UPDATE_ASSIGN] = {"assign", N_("first assignment")},
    [UPDATE_CLOSE] = {"close", N_("close scope")},
};

// What the updates so far have made of a symbol.
typedef struct {
    const Update *declaration;
    bool is_assigned;
    bool is_hidden;
} SymbolState;

typedef struct {
    Unit *unit;
    Locale locale;
    const SymbolHistory *history;
    const char **scope_names; // by number
    SymbolState *entries;     // by symbol id
    GPtrArray *open;          // SymbolState: those of the scopes that are open, outermost first
} SymbolView;

static const char *name_scope(const SymbolView *view, uint32_t number) {
    const Scope *scope = &g_array_index(view->history->scopes, Scope, number);
    Arena *arena = &view->unit->arena;
    const char *owner = scope->routine ? scope->routine->text : translate(view->locale, "global");
    switch (scope->kind) {
    case SCOPE_BLOCK:
        return arena_printf(arena, translate(view->locale, "%s/block %u"), owner, number);
    case SCOPE_LOOP:
        return arena_printf(arena, translate(view->locale, "%s/loop %u"), owner, number);
    case SCOPE_COMPREHENSION:
        return arena_printf(arena, translate(view->locale, "%s/comprehension %u"), owner, number);
    default:
        return owner;
    }
}

static const Update *update_at(const SymbolView *view, guint index) {
    return &g_array_index(view->history->updates, Update, index);
}

static uint32_t update_offset(const Update *update) {
    return update->kind == UPDATE_CLOSE ? update->span.end : update->span.start;
}

static void hide_shadowed(const SymbolView *view, const Symbol *symbol, bool is_hidden) {
    if (symbol->shadowed) {
        view->entries[symbol->shadowed->id].is_hidden = is_hidden;
    }
}

// A parameter, or the index of a comprehension.
static bool is_assigned_from_outside(const Symbol *symbol) {
    return symbol->kind == SYMBOL_PARAMETER ||
           (symbol->kind == SYMBOL_CONSTANT && !symbol->declaration->variable.written_type);
}

static void apply(const SymbolView *view, const Update *update) {
    if (update->kind == UPDATE_DECLARE) {
        SymbolState *entry = &view->entries[update->symbol->id];
        entry->declaration = update;
        entry->is_assigned = is_assigned_from_outside(update->symbol);
        g_ptr_array_add(view->open, entry);
        hide_shadowed(view, update->symbol, true);
    } else if (update->kind == UPDATE_ASSIGN) {
        view->entries[update->symbol->id].is_assigned = true;
    }
    while (update->kind == UPDATE_CLOSE && view->open->len > 0) {
        const SymbolState *last = g_ptr_array_index(view->open, view->open->len - 1);
        if (last->declaration->scope != update->scope) {
            break;
        }
        hide_shadowed(view, last->declaration->symbol, false);
        g_ptr_array_remove_index(view->open, view->open->len - 1);
    }
}

// Empty for the result of a procedure, in a language that has no word for it.
static const char *type_text(const SymbolView *view, const Type *type) {
    const Language *language = view->unit->language;
    if (type && type->kind == TYPE_VOID && !language->type_names[TYPE_VOID]) {
        return "";
    }
    return type_name(language, &view->unit->arena, type ? type : simple_type(TYPE_ERROR));
}

static const char *kind_text(const SymbolView *view, const Symbol *symbol) {
    return view->unit->language->symbol_kind_names[symbol->kind];
}

// Text

// A routine's type is its signature: "(inteiro, real) → real".
static void write_type(const SymbolView *view, Writer *writer, const Symbol *symbol) {
    if (symbol_is_routine(symbol)) {
        write_char(writer, '(');
        FOR_EACH_NODE (parameter, symbol->declaration->routine->parameters) {
            write_text(writer, type_text(view, parameter->type));
            write_text(writer, parameter->next ? ", " : "");
        }
        write_char(writer, ')');
        if (symbol->kind == SYMBOL_PROCEDURE) {
            return;
        }
        write_text(writer, " → ");
    }
    write_text(writer, type_text(view, symbol->type));
}

static void add_symbol_cells(const SymbolView *view, Table *table, const Symbol *symbol) {
    table_text(table, symbol->name->text);
    table_text(table, kind_text(view, symbol));
    write_type(view, &table->cells, symbol);
    table_end_cell(table);
}

static void add_update_row(const SymbolView *view, Table *table, const Update *update) {
    table_position(table, view->unit->source, update_offset(update));
    table_text(table, translate(view->locale, update_kinds[update->kind].name));
    table_text(table, view->scope_names[update->scope]);
    if (update->symbol) {
        add_symbol_cells(view, table, update->symbol);
    }
    table_end_row(table);
}

static void add_entry_heading(const SymbolView *view, Table *table) {
    static const char *const titles[] = {
        N_("Scope"), N_("Name"), N_("Kind"), N_("Type"), N_("Declared"), N_("Assigned"), NULL,
    };
    table_heading(table, view->locale, titles);
}

static void add_entry_row(const SymbolView *view, Table *table, const SymbolState *entry) {
    const Symbol *symbol = entry->declaration->symbol;
    table_text(table, view->scope_names[symbol->scope]);
    add_symbol_cells(view, table, symbol);
    table_position(table, view->unit->source, entry->declaration->span.start);
    if (!symbol_is_routine(symbol)) {
        table_text(table, entry->is_assigned ? translate(view->locale, "yes")
                                             : translate(view->locale, "no"));
    }
    table_end_row(table);
}

static void write_updates(const SymbolView *view, Writer *writer) {
    static const char *const titles[] = {
        N_("Position"), N_("Update"), N_("Scope"), N_("Name"), N_("Kind"), N_("Type"), NULL,
    };
    g_auto(Table) table = table_open(writer, 2);
    table_heading(&table, view->locale, titles);
    for (guint i = 0; i < view->history->updates->len; i++) {
        apply(view, update_at(view, i));
        add_update_row(view, &table, update_at(view, i));
    }
}

static void write_snapshot(const SymbolView *view, Writer *writer, const Update *update) {
    Table headline = table_open(writer, 2);
    add_update_row(view, &headline, update);
    table_close(&headline);

    g_auto(Table) table = table_open(writer, 6);
    if (view->open->len == 0) {
        table_text(&table, translate(view->locale, "(no names)"));
        table_end_row(&table);
        return;
    }
    add_entry_heading(view, &table);
    for (guint i = 0; i < view->open->len; i++) {
        const SymbolState *entry = g_ptr_array_index(view->open, i);
        if (!entry->is_hidden) {
            add_entry_row(view, &table, entry);
        }
    }
}

static void symbols_as_text(const SymbolView *view, Writer *writer, bool snapshots) {
    write_format(writer, "%s\n", translate(view->locale, "Updates"));
    if (snapshots) {
        for (guint i = 0; i < view->history->updates->len; i++) {
            apply(view, update_at(view, i));
            write_text(writer, i > 0 ? "\n" : "");
            write_snapshot(view, writer, update_at(view, i));
        }
    } else {
        write_updates(view, writer);
    }

    write_format(writer, "\n%s\n", translate(view->locale, "Symbol table"));
    g_auto(Table) table = table_open(writer, 2);
    add_entry_heading(view, &table);
    for (uint32_t id = 0; id < view->unit->symbol_count; id++) {
        if (view->entries[id].declaration) {
            add_entry_row(view, &table, &view->entries[id]);
        }
    }
}

// JSON

static void add_scope_and_span(const SymbolView *view, Json *json, const Update *update) {
    const Span span = update->symbol ? update->span : span_at(update_offset(update));
    json_string(json, "scope", view->scope_names[update->scope]);
    json_number(json, "scope_id", update->scope);
    json_span(json, view->unit->source, span);
}

static void add_symbol(const SymbolView *view, Json *json, const SymbolState *entry) {
    const Symbol *symbol = entry->declaration->symbol;
    json_open_object(json, NULL);
    json_string(json, "name", symbol->name->text);
    json_string(json, "kind", kind_text(view, symbol));
    json_string(json, "type", type_text(view, symbol->type));
    add_scope_and_span(view, json, entry->declaration);
    json_number(json, "id", symbol->id);
    if (symbol_is_routine(symbol)) {
        json_open_array(json, "parameters");
        FOR_EACH_NODE (parameter, symbol->declaration->routine->parameters) {
            json_string(json, NULL, type_text(view, parameter->type));
        }
        json_close_array(json);
    } else {
        json_boolean(json, "assigned", entry->is_assigned);
    }
    json_close_object(json);
}

static void add_visible(const SymbolView *view, Json *json) {
    json_open_array(json, "visible");
    for (guint i = 0; i < view->open->len; i++) {
        const SymbolState *entry = g_ptr_array_index(view->open, i);
        if (!entry->is_hidden) {
            add_symbol(view, json, entry);
        }
    }
    json_close_array(json);
}

static void symbols_as_json(const SymbolView *view, Json *json, bool snapshots) {
    json_open_array(json, "updates");
    for (guint i = 0; i < view->history->updates->len; i++) {
        const Update *update = update_at(view, i);
        apply(view, update);
        json_open_object(json, NULL);
        json_string(json, "kind", update_kinds[update->kind].id);
        if (update->symbol) {
            json_string(json, "name", update->symbol->name->text);
            json_number(json, "id", update->symbol->id);
            json_boolean(json, "assigned", view->entries[update->symbol->id].is_assigned);
        }
        add_scope_and_span(view, json, update);
        if (snapshots) {
            add_visible(view, json);
        }
        json_close_object(json);
    }
    json_close_array(json);
    json_open_array(json, "symbols");
    for (uint32_t id = 0; id < view->unit->symbol_count; id++) {
        if (view->entries[id].declaration) {
            add_symbol(view, json, &view->entries[id]);
        }
    }
    json_close_array(json);
}

void show_symbols(Output output, Unit *unit, const SymbolHistory *history, bool snapshots) {
    g_auto(Writer) writer = writer_open(output.sink);
    const char **scope_names = ARENA_ARRAY(&unit->arena, const char *, history->scopes->len);
    SymbolState *entries = ARENA_ARRAY(&unit->arena, SymbolState, unit->symbol_count);
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    const SymbolView view = {unit, output.locale, history, scope_names, entries, open};
    for (uint32_t number = 0; number < history->scopes->len; number++) {
        scope_names[number] = name_scope(&view, number);
    }
    if (output.format == FORMAT_JSON) {
        symbols_as_json(&view, output.json, snapshots);
    } else {
        symbols_as_text(&view, &writer, snapshots);
    }
}
