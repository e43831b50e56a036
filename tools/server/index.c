#include "tools/server/index.h"

#include "ast/children.h"
#include "grammar/front_end.h"
#include "semantic/check.h"

#include <string.h>

guint tokens_before(const Index *index, uint32_t offset) {
    guint low = 0;
    guint high = index->tokens->len;
    while (low < high) {
        const guint middle = low + (high - low) / 2;
        if (indexed_token(index, middle)->span.start < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const IndexedToken *name_around(const Index *index, uint32_t offset) {
    for (guint i = tokens_before(index, offset + 1);
         i > 0 && indexed_token(index, i - 1)->span.end >= offset; i--) {
        if (indexed_token(index, i - 1)->symbol) {
            return indexed_token(index, i - 1);
        }
    }
    return NULL;
}

bool token_is(const Index *index, const IndexedToken *token, const char *spelling) {
    const Terminal *terminals = index->language->front_end->lexicon->terminals;
    return g_strcmp0(terminals[token->terminal].spelling, spelling) == 0;
}

const Symbol *visible_symbol(const Index *index, const char *name, uint32_t offset) {
    const GArray *alike = g_hash_table_lookup(index->declarations, name);
    for (guint i = alike ? alike->len : 0; i > 0; i--) {
        const Update *declaration = &g_array_index(alike, Update, i - 1);
        const Symbol *symbol = declaration->symbol;
        if (declaration->span.start > offset) {
            continue;
        }
        if (symbol->is_global || symbol->kind == SYMBOL_BUILTIN) {
            return symbol;
        }
        const Span scope = g_array_index(index->history->scopes, Scope, symbol->scope).span;
        if (offset < scope.end) {
            return symbol;
        }
    }
    return NULL;
}

static void add_declaration(Index *index, Update declaration) {
    const char *name = declaration.symbol->name->text;
    GArray *alike = g_hash_table_lookup(index->declarations, name);
    if (!alike) {
        alike = g_array_new(FALSE, FALSE, sizeof(Update));
        g_hash_table_insert(index->declarations, (char *)name, alike);
    }
    g_array_append_val(alike, declaration);
}

// The history leaves out the built-ins, so they get symbols of their own here.
static void list_declarations(Index *index, Unit *unit) {
    for (const BuiltinName *builtin = unit->language->builtins; builtin->name; builtin++) {
        Symbol *symbol = ARENA_NEW(&unit->arena, Symbol);
        symbol->name = names_intern(unit->names, builtin->name, strlen(builtin->name));
        symbol->kind = SYMBOL_BUILTIN;
        symbol->builtin = builtin->builtin;
        add_declaration(index, (Update){.symbol = symbol});
    }
    for (guint i = 0; i < index->history->updates->len; i++) {
        const Update update = g_array_index(index->history->updates, Update, i);
        if (update.kind == UPDATE_DECLARE && span_length(update.span) > 0) {
            add_declaration(index, update);
        }
    }
}

static const Symbol *symbol_of(const Node *node) {
    switch (node->kind) {
    case NODE_NAME:
        return node->reference.symbol;
    case NODE_CALL:
        return node->call.symbol;
    case NODE_ROUTINE:
        return node->routine->symbol;
    default:
        return node_declared_name(node) ? node->variable.symbol : NULL;
    }
}

// A node that a repair or the checker made up has no token that spells its name.
static void bind_token(Index *index, const Node *node, const Symbol *symbol) {
    const guint position = tokens_before(index, node->anchor);
    if (position == index->tokens->len) {
        return;
    }
    IndexedToken *token = indexed_token(index, position);
    const Name *name = symbol->name;
    if (token->span.start == node->anchor && span_length(token->span) == name->length &&
        memcmp(index->source->text + token->span.start, name->text, name->length) == 0) {
        token->symbol = symbol;
        token->is_declaration |= node_declared_name(node) != NULL;
    }
}

static void bind_tree(Index *index, const Node *node) {
    const Symbol *symbol = symbol_of(node);
    if (symbol && symbol->kind != SYMBOL_BUILTIN) {
        bind_token(index, node, symbol);
    }
    const Children children = node_children(node);
    for (uint32_t i = 0; i < children.count; i++) {
        FOR_EACH_NODE (child, children.lists[i]) {
            bind_tree(index, child);
        }
    }
}

// The tree lacks the names of built-ins, and those in text that recovery gave up.
static void bind_the_rest(Index *index) {
    for (guint i = 0; i < index->tokens->len; i++) {
        IndexedToken *token = indexed_token(index, i);
        if (!token->symbol && token->terminal == index->rules->name) {
            g_autofree char *name =
                g_strndup(index->source->text + token->span.start, span_length(token->span));
            token->symbol = visible_symbol(index, name, token->span.start);
        }
    }
}

static GArray *list_tokens(Unit *unit, CommentStyle comments) {
    g_autoptr(GArray) scanned = scan_unit(unit, comments);
    GArray *tokens = g_array_sized_new(FALSE, FALSE, sizeof(IndexedToken), scanned->len);
    for (guint i = 0; i < scanned->len; i++) {
        const Token token = g_array_index(scanned, Token, i);
        const IndexedToken indexed = {.span = token.span, .terminal = token.symbol};
        g_array_append_val(tokens, indexed);
    }
    return tokens;
}

// Gives each token the parser's stack after it. That follows the text as it was written, since a
// repair may have changed what is still being typed. After an error, it follows the repaired parse.
static void find_stacks(Index *index, const GArray *steps) {
    LrStack repaired = LR_INITIAL;
    LrStack written = LR_INITIAL;
    guint count = 0;
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep step = g_array_index(steps, ParseStep, i);
        if (step.kind == STEP_SHIFT) {
            repaired = lr_feed(&index->driver, repaired, step.token.symbol, 0);
        } else if (step.kind != STEP_DISCARD) {
            continue;
        }
        if (span_length(step.token.span) == 0 && count > 0) {
            indexed_token(index, count - 1)->is_unfinished = true;
        }
        for (; count < index->tokens->len &&
               indexed_token(index, count)->span.end <= step.token.span.end;
             count++) {
            IndexedToken *token = indexed_token(index, count);
            written = lr_feed(&index->driver, written, token->terminal, 0);
            token->stack = written = written == LR_REJECTED ? repaired : written;
            token->is_discarded = step.kind == STEP_DISCARD;
        }
    }
}

Index *index_new(const Language *language, Source *source, CommentStyle comments) {
    Unit *scanned = unit_new(language, source, LOCALE_ENGLISH);
    Index *index = g_new(Index, 1);
    *index = (Index){
        .language = language,
        .source = source,
        .rules = language->front_end->lexicon->rules,
        .scanned = scanned,
        .tokens = list_tokens(scanned, comments),
        .history = symbol_history_new(),
        .declarations =
            g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref),
    };
    index->driver = lr_open(language_automaton(language));
    Unit *unit = index->unit = unit_new(language, source, LOCALE_ENGLISH);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    analyse_unit(unit, comments, &(Analysis){steps, index->history, NULL});
    find_stacks(index, steps);
    if (unit->program) {
        bind_tree(index, unit->program);
    }
    list_declarations(index, unit);
    bind_the_rest(index);
    return index;
}

void index_free(Index *index) {
    g_hash_table_unref(index->declarations);
    symbol_history_free(index->history);
    unit_free(index->unit);
    unit_free(index->scanned);
    lr_close(&index->driver);
    g_array_unref(index->tokens);
    g_free(index);
}
