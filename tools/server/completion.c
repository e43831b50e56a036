// The names in scope, and the words that the grammar allows. The editor narrows them down.
#include "grammar/advice/advice.h"
#include "tools/server/features.h"

void offer_completion(cJSON *items, const char *label, ItemKind kind, const char *detail) {
    cJSON_AddItemToArray(items, OBJECT({"label", string_of(label)}, {"kind", number_of(kind)},
                                       {"detail", string_of(detail)}));
}

static void offer_keywords(cJSON *items, Index *index, LrStack stack) {
    const Language *language = index->language;
    const Lexicon *lexicon = language->front_end->lexicon;
    for (SymbolNumber terminal = FIRST_OWN_SYMBOL; lexicon->terminals[terminal].name; terminal++) {
        const char *spelling = lexicon->terminals[terminal].spelling;
        if (spelling && g_ascii_isalpha(spelling[0]) &&
            lr_expects(&index->driver, stack, terminal)) {
            offer_completion(items, spelling, ITEM_KEYWORD, NULL);
        }
    }
    if (lr_expects(&index->driver, stack, lexicon->rules->integer)) {
        offer_completion(items, language->print.true_word, ITEM_KEYWORD, NULL);
        offer_completion(items, language->print.false_word, ITEM_KEYWORD, NULL);
    }
}

// Whether a name could come next that is used, and not one that is being declared.
static bool expects_known_name(Index *index, LrStack before) {
    const FrontEnd *front_end = index->language->front_end;
    const Automaton *automaton = front_end->automaton;
    const SymbolNumber name = front_end->lexicon->rules->name;
    if (!lr_expects(&index->driver, before, name)) {
        return false;
    }
    const LrStack stack = lr_feed(&index->driver, before, name, 0);
    const State *state = &automaton->states[index->driver.frames[stack].state];
    for (uint16_t i = 0; i < state->kernel_count; i++) {
        const SymbolNumber left = automaton->rules[state->items[i].rule].left;
        if (g_strv_contains(front_end->advice->name_users, automaton->symbols[left].name)) {
            return true;
        }
    }
    return false;
}

static ItemKind item_kind(const Symbol *symbol) {
    if (symbol_is_routine(symbol)) {
        return ITEM_FUNCTION;
    }
    return symbol->kind == SYMBOL_CONSTANT ? ITEM_CONSTANT : ITEM_VARIABLE;
}

// The offset at which to look names up. An unfinished scope ends at its last token, before the
// cursor, so this is the start of that token, unless the token really ends a scope.
static uint32_t offset_in_scope(const Index *index, guint count) {
    while (count > 0 && indexed_token(index, count - 1)->is_discarded) {
        count--;
    }
    if (count == 0) {
        return 0;
    }
    const IndexedToken *token = indexed_token(index, count - 1);
    const bool may_end = token_is(index, token, index->language->front_end->advice->block_closer) ||
                         token_is(index, token, "]") || token_is(index, token, ";");
    return may_end && !token->is_unfinished ? token->span.end : token->span.start;
}

static void offer_names(cJSON *items, Document *document, guint count) {
    const Index *index = document_index(document);
    const uint32_t inside = offset_in_scope(index, count);
    g_autoptr(GList) names =
        g_list_sort(g_hash_table_get_keys(index->declarations), (GCompareFunc)strcmp);
    for (const GList *name = names; name; name = name->next) {
        const Symbol *symbol = visible_symbol(index, name->data, inside);
        if (symbol) {
            g_autofree char *detail = describe_symbol(document, symbol);
            offer_completion(items, name->data, item_kind(symbol), detail);
        }
    }
}

// The cursor is still in a line comment at its end, but past a block comment that is closed there.
static bool is_in_comment(const Index *index, uint32_t offset) {
    const Span comment = first_comment_after(index->scanned, MAX(offset, 1) - 1);
    const char *text = index->source->text;
    return comment.start < offset &&
           (offset < comment.end || text[comment.start] != '{' || text[comment.end - 1] != '}');
}

cJSON *complete(const Query *query) {
    Document *document = query->document;
    Index *index = document_index(document);
    const Lexicon *lexicon = document->language->front_end->lexicon;
    cJSON *items = cJSON_CreateArray();
    guint count = tokens_before(index, query->offset);
    if (is_in_comment(index, query->offset)) {
        return items;
    }
    const IndexedToken *last = count > 0 ? indexed_token(index, count - 1) : NULL;
    if (last && query->offset <= last->span.end) {
        if (is_word_character(document->source->text[last->span.start]) &&
            !g_ascii_isdigit(document->source->text[last->span.start])) {
            count--; // it is the word being typed
        } else if (lexicon->terminals[last->terminal].is_literal) {
            return items;
        }
    }
    const LrStack stack = count > 0 ? indexed_token(index, count - 1)->stack : LR_INITIAL;
    if (expects_known_name(index, stack)) {
        offer_names(items, document, count);
    }
    offer_keywords(items, index, stack);
    return items;
}
