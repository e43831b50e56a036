#include "tools/server/index.h"

#include "ast/children.h"
#include "grammar/front_end.h"
#include "semantic/check.h"
#include "tools/server/finishing.h"

#include <string.h>

static guint count_before(const Index *index, uint32_t offset, bool is_in_copy) {
    guint low = 0;
    guint high = index->words->len;
    while (low < high) {
        const guint middle = low + (high - low) / 2;
        const Word *word = word_at(index, middle);
        if (word->span.start + (is_in_copy ? word->shift : 0) < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

guint words_before(const Index *index, uint32_t offset) {
    return count_before(index, offset, false);
}

static uint32_t written_offset(const Index *index, uint32_t offset) {
    const guint count = count_before(index, offset + 1, true);
    const Word *word = count > 0 ? word_at(index, count - 1) : NULL;
    return word ? MIN(offset - word->shift, word->span.end) : 0;
}

Span written_span(const Index *index, Span span) {
    return (Span){written_offset(index, span.start), written_offset(index, span.end)};
}

const Word *name_around(const Index *index, uint32_t offset) {
    for (guint i = words_before(index, offset + 1);
         i > 0 && word_at(index, i - 1)->span.end >= offset; i--) {
        if (word_at(index, i - 1)->symbol) {
            return word_at(index, i - 1);
        }
    }
    return NULL;
}

bool word_is(const Index *index, const Word *word, const char *spelling) {
    const Terminal *terminals = index->language->front_end->lexicon->terminals;
    return g_strcmp0(terminals[word->terminal].spelling, spelling) == 0;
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
        if (update.kind == UPDATE_DECLARE && span_length(written_span(index, update.span)) > 0) {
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

// A node that a repair or the checker made up has no word that spells its name.
static void bind_word(Index *index, const Node *node, const Symbol *symbol) {
    const guint position = count_before(index, node->anchor, true);
    if (position == index->words->len) {
        return;
    }
    Word *word = word_at(index, position);
    const Name *name = symbol->name;
    if (word->span.start + word->shift == node->anchor && span_length(word->span) == name->length &&
        memcmp(index->source->text + word->span.start, name->text, name->length) == 0) {
        word->symbol = symbol;
        word->is_declaration |= node_declared_name(node) != NULL;
    }
}

static void bind_tree(Index *index, const Node *node) {
    const Symbol *symbol = symbol_of(node);
    if (symbol && symbol->kind != SYMBOL_BUILTIN) {
        bind_word(index, node, symbol);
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
    for (guint i = 0; i < index->words->len; i++) {
        Word *word = word_at(index, i);
        if (!word->symbol && word->terminal == index->comments.rules->name) {
            g_autofree char *name =
                g_strndup(index->source->text + word->span.start, span_length(word->span));
            word->symbol = visible_symbol(index, name, word->span.start + word->shift);
        }
    }
}

static GArray *list_words(Unit *unit, CommentStyle comments) {
    g_autoptr(GArray) tokens = scan_unit(unit, comments);
    GArray *words = g_array_sized_new(FALSE, FALSE, sizeof(Word), tokens->len);
    for (guint i = 0; i < tokens->len; i++) {
        const Token token = g_array_index(tokens, Token, i);
        const Word word = {.span = token.span, .terminal = token.symbol};
        g_array_append_val(words, word);
    }
    return words;
}

// Takes over `text`.
static Unit *parse_copy(const Index *index, GString *text, CommentStyle comments) {
    Unit *unit = unit_new(index->language, source_take(index->source->path, text), LOCALE_ENGLISH);
    parse_unit(unit, comments, NULL);
    return unit;
}

static void free_copy(Unit *unit) {
    Source *source = unit->source;
    unit_free(unit);
    source_free(source);
}

// How much of the text the parser had to guess at.
static uint64_t damage_in(const Unit *unit) {
    uint64_t total = unit->diagnostics->error_count;
    for (guint i = 0; i < unit->damage->len; i++) {
        total += span_length(g_array_index(unit->damage, Span, i));
    }
    return unit->program ? total : UINT64_MAX;
}

// A line may only seem unfinished, as before a missing `{`. Recovery then does better by itself.
static void parse_the_better_copy(Index *index, CommentStyle comments) {
    index->unit = parse_copy(index, finish_lines(index), comments);
    if (index->unit->source->length == index->source->length) {
        return;
    }
    Unit *as_written = parse_copy(index, g_string_new(index->source->text), comments);
    if (damage_in(index->unit) <= damage_in(as_written)) {
        free_copy(as_written);
        return;
    }
    free_copy(index->unit);
    index->unit = as_written;
    for (guint i = 0; i < index->words->len; i++) {
        word_at(index, i)->shift = 0;
    }
}

Index *index_new(const Language *language, Source *source, CommentStyle comments) {
    g_autoptr(Unit) scanned = unit_new(language, source, LOCALE_ENGLISH);
    Index *index = g_new(Index, 1);
    *index = (Index){
        .language = language,
        .source = source,
        .comments = comment_finder(scanned, comments),
        .words = list_words(scanned, comments),
        .history = symbol_history_new(),
        .declarations =
            g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_array_unref),
    };
    simulation_init(&index->simulation, language_automaton(language));
    parse_the_better_copy(index, comments);
    Unit *unit = index->unit;
    if (unit->program) {
        check_unit(unit, index->history);
        bind_tree(index, unit->program);
    }
    list_declarations(index, unit);
    bind_the_rest(index);
    return index;
}

void index_free(Index *index) {
    g_hash_table_unref(index->declarations);
    symbol_history_free(index->history);
    free_copy(index->unit);
    simulation_clear(&index->simulation);
    g_array_unref(index->words);
    g_free(index);
}
