#include "views/parsing/written_items.h"

static void add_kernel_item(GArray *items, AlternativeNumber alternative, uint16_t dot) {
    for (guint i = 0; i < items->len; i++) {
        const WrittenItem other = g_array_index(items, WrittenItem, i);
        if (other.alternative == alternative && other.dot == dot) {
            return;
        }
    }
    const WrittenItem item = {alternative, dot, true};
    g_array_append_val(items, item);
}

// Counts `*passed` up over the symbols of `origin`, and adds an item after the element that ends at
// symbol number `dot`. If that ends an inlined alternative, there is one in it and one after it.
static void find_dot(const Automaton *automaton, const RuleOrigin *origin, uint16_t dot,
                     uint32_t *passed, GArray *items) {
    for (uint16_t i = 0; i < automaton->alternatives[origin->alternative].length; i++) {
        const ElementExpansion element = expansion_of(origin, i);
        const uint32_t before = *passed;
        if (element.inlined) {
            find_dot(automaton, element.inlined, dot, passed, items);
        } else if (!element.is_absent) {
            ++*passed;
        }
        if (before < dot && *passed == dot) {
            add_kernel_item(items, origin->alternative, (uint16_t)(i + 1));
        }
    }
}

// Marks the symbols that can come right after the dot. True if one of them is newly marked.
static bool expect_after(const WrittenAlternative *alternative, uint16_t dot, bool *is_expected) {
    bool has_grown = false;
    for (uint16_t i = dot; i < alternative->length; i++) {
        const WrittenElement element = alternative->elements[i];
        has_grown |= !is_expected[element.symbol];
        is_expected[element.symbol] = true;
        if (!is_optional(element.repetition)) {
            break;
        }
    }
    return has_grown;
}

static void add_closure(const Automaton *automaton, GArray *items) {
    bool *is_expected = g_new0(bool, automaton->symbol_count);
    bool has_grown = false;
    for (guint i = 0; i < items->len; i++) {
        const WrittenItem item = g_array_index(items, WrittenItem, i);
        has_grown |=
            expect_after(&automaton->alternatives[item.alternative], item.dot, is_expected);
    }
    while (has_grown) {
        has_grown = false;
        for (AlternativeNumber number = 0; number < automaton->alternative_count; number++) {
            const WrittenAlternative *alternative = &automaton->alternatives[number];
            has_grown |=
                is_expected[alternative->left] && expect_after(alternative, 0, is_expected);
        }
    }
    for (AlternativeNumber number = 0; number < automaton->alternative_count; number++) {
        if (is_expected[automaton->alternatives[number].left]) {
            const WrittenItem item = {number, 0, false};
            g_array_append_val(items, item);
        }
    }
    g_free(is_expected);
}

static void keep_one_item_of_each_list(const Automaton *automaton, GArray *items) {
    bool *is_seen = g_new0(bool, automaton->symbol_count);
    guint kept = 0;
    for (guint i = 0; i < items->len; i++) {
        const WrittenItem item = g_array_index(items, WrittenItem, i);
        const SymbolNumber left = automaton->alternatives[item.alternative].left;
        if (!is_seen[left] || !automaton->symbols[left].is_list) {
            g_array_index(items, WrittenItem, kept++) = item;
        }
        is_seen[left] = true;
    }
    g_array_set_size(items, kept);
    g_free(is_seen);
}

GArray *written_items(const Automaton *automaton, StateNumber state) {
    GArray *items = g_array_new(FALSE, FALSE, sizeof(WrittenItem));
    if (state == 0) {
        add_kernel_item(items, 0, 0);
    }
    for (uint16_t i = 0; i < automaton->states[state].kernel_count; i++) {
        const Item item = automaton->states[state].items[i];
        uint32_t passed = 0;
        find_dot(automaton, automaton->rules[item.rule].origin, item.dot, &passed, items);
    }
    add_closure(automaton, items);
    keep_one_item_of_each_list(automaton, items);
    return items;
}
