// The parser's rules are not what the author wrote: `?` and `*` are expanded, lists are
// nonterminals, and some productions are inlined. Each rule remembers its origin, and this file
// follows the origins to undo all three, so that a tree shows only the author's alternatives.
#include "sable/conflicts/readings.h"

enum {
    MAX_OPENED_LEAVES = 100 // the tree of an empty text can be huge
};

typedef struct {
    const Vocabulary *vocabulary;
    Arena *arena;
    ExampleReading *reading;
    Symbols symbols; // of the text so far
    uint32_t opened_count;
} Builder;

Vocabulary vocabulary_of(Arena *arena, const ParserTables *tables, const Dfa *scanner,
                         const ShortestTexts *samples) {
    const char **spellings = ARENA_ARRAY(arena, const char *, tables->automaton.terminal_count);
    spellings[SYMBOL_END_OF_FILE] = "";
    FOR_EACH (const TokenDefinition, token, tables->grammar->tokens) {
        g_autofree char *text = scanner ? shortest_text_of_token(samples, token) : NULL;
        spellings[symbol_of_token(token)] = text ? arena_copy(arena, text, strlen(text)) : NULL;
    }
    const TokenDefinition *space =
        scanner ? scanner->accepted[dfa_next(scanner, scanner->starts[0], ' ')] : NULL;
    return (Vocabulary){tables, shortest_yields(arena, &tables->automaton, spellings), spellings,
                        .ignores_spaces = !scanner || (space && space->is_ignored)};
}

static const char *spelling_of(const Vocabulary *vocabulary, SymbolNumber symbol) {
    return is_terminal(&vocabulary->tables->automaton, symbol) ? vocabulary->spellings[symbol]
                                                               : NULL;
}

// A symbol with no text to show is written `<name>`.
static const char *text_of(const Builder *builder, uint32_t start, uint32_t end,
                           const char *separator) {
    const Automaton *automaton = &builder->vocabulary->tables->automaton;
    g_autoptr(GString) text = g_string_new(NULL);
    for (uint32_t i = start; builder->symbols.items && i < end; i++) {
        const SymbolNumber symbol = builder->symbols.items[i];
        const char *spelling = spelling_of(builder->vocabulary, symbol);
        g_string_append_printf(text, spelling ? "%s%s" : "%s<%s>", i > start ? separator : "",
                               spelling ? spelling : automaton->symbols[symbol].name);
    }
    return arena_copy(builder->arena, text->str, text->len);
}

static const char *copy_of(const Builder *builder, const char *name) {
    return name ? arena_copy(builder->arena, name, strlen(name)) : NULL;
}

static const char *element_as_written(const Builder *builder, const Element *element) {
    const char *sign = repetition_sign(element->repetition);
    if (element->label.text) {
        return arena_printf(builder->arena, "[%s]:%s%s", element->label.text, element->symbol.text,
                            sign);
    }
    return *sign ? arena_printf(builder->arena, "%s%s", element->symbol.text, sign) : NULL;
}

// A new last child of `parent`, whose text begins here.
static ExampleNode *open_node(Builder *builder, ExampleNode *parent, uint16_t index) {
    ExampleNode *node = ARENA_NEW(builder->arena, ExampleNode);
    *node = (ExampleNode){.element = index, .start = builder->symbols.count, .parent = parent};
    const Element *element =
        &builder->vocabulary->tables->alternatives[parent->alternative]->elements.items[index];
    node->symbol = copy_of(builder, element->symbol.text);
    node->element_name = element_as_written(builder, element);
    node->span = element->span;
    node->is_token = element->token != NULL;
    ExampleNode **last = &parent->first_child;
    while (*last) {
        last = &(*last)->next_sibling;
    }
    return *last = node;
}

static void close_node(Builder *builder, ExampleNode *node) {
    node->end = builder->symbols.count;
    node->text = text_of(builder, node->start, node->end, " ");
}

// A leaf with no text is given its rule, to show which alternative makes it empty.
static const Derivation *opened_if_empty(Builder *builder, const Derivation *derivation) {
    const Yield yield = builder->vocabulary->yields[derivation->symbol];
    if (derivation->rule || yield.length > 0 || builder->opened_count++ >= MAX_OPENED_LEAVES) {
        return derivation;
    }
    Derivation *opened = ARENA_NEW(builder->arena, Derivation);
    *opened = derivation_by(builder->arena, yield.rule);
    return opened;
}

static void add_element(Builder *builder, ExampleNode *parent, uint16_t index,
                        const Derivation *derivation);

// Takes the symbols that `origin` stands for from `children`, and returns the rest of them.
static const Derivation *fill_alternative(Builder *builder, ExampleNode *node,
                                          const RuleOrigin *origin, const Derivation *children) {
    const WrittenAlternative *written =
        &builder->vocabulary->tables->automaton.alternatives[origin->alternative];
    node->alternative = origin->alternative;
    node->alternative_name = copy_of(builder, written->name);
    node->span = written->span;
    for (uint16_t i = 0; i < written->length; i++) {
        const ElementExpansion expansion = expansion_of(origin, i);
        if (expansion.inlined) {
            ExampleNode *inlined = open_node(builder, node, i);
            children = fill_alternative(builder, inlined, expansion.inlined, children);
            close_node(builder, inlined);
        } else if (!expansion.is_absent) {
            add_element(builder, node, i, children++);
        }
    }
    return children;
}

static void fill_node(Builder *builder, ExampleNode *node, const Derivation *derivation) {
    if (derivation->rule) {
        fill_alternative(builder, node, derivation->rule->origin, derivation->children);
    } else {
        const ParserTables *tables = builder->vocabulary->tables;
        const Production *production = tables->productions[derivation->symbol];
        node->span = production ? production->name.span : node->span;
        FOR_EACH (const SymbolNumber, symbol,
                  builder->vocabulary->yields[derivation->symbol].symbols) {
            APPEND(builder->arena, builder->symbols, *symbol);
        }
    }
    if (derivation->is_in_conflict) {
        builder->reading->choice = node;
    }
    close_node(builder, node);
}

// A list's rule is `x+ → x` or `x+ → x+ x`, in which x may be inlined.
static void add_element(Builder *builder, ExampleNode *parent, uint16_t index,
                        const Derivation *derivation) {
    const Automaton *automaton = &builder->vocabulary->tables->automaton;
    derivation = opened_if_empty(builder, derivation);
    if (!derivation->rule || !automaton->symbols[derivation->symbol].is_list) {
        fill_node(builder, open_node(builder, parent, index), derivation);
        return;
    }
    const RuleOrigin *origin = derivation->rule->origin;
    const uint16_t last = automaton->alternatives[origin->alternative].length - 1;
    if (last > 0) {
        add_element(builder, parent, index, derivation->children);
    }
    const RuleOrigin *inlined = expansion_of(origin, last).inlined;
    if (inlined) {
        ExampleNode *item = open_node(builder, parent, index);
        fill_alternative(builder, item, inlined, derivation->children + last);
        close_node(builder, item);
    } else {
        add_element(builder, parent, index, derivation->children + last);
    }
    if (derivation->is_in_conflict) {
        builder->reading->choice = parent;
        builder->reading->ends_an_item = true;
    }
}

const ExampleNode *child_at(const ExampleNode *node, uint32_t position) {
    const ExampleNode *child = node->first_child;
    while (child && position >= child->end) {
        child = child->next_sibling;
    }
    return child;
}

const ExampleNode *node_over(const ExampleNode *tree, uint32_t first, uint32_t last) {
    const ExampleNode *child = child_at(tree, last);
    return child && child->alternative && child->start <= first ? node_over(child, first, last)
                                                                : tree;
}

const ExampleNode *next_node(const ExampleNode *root, const ExampleNode *node) {
    if (node->first_child) {
        return node->first_child;
    }
    while (node != root && !node->next_sibling) {
        node = node->parent;
    }
    return node == root ? NULL : node->next_sibling;
}

static void build_reading(Builder *builder, const Witness *witness) {
    const Derivation *start = witness->derivation.children; // $accept and $end are not shown
    const Word name = builder->vocabulary->tables->productions[start->symbol]->name;
    ExampleNode *tree = ARENA_NEW(builder->arena, ExampleNode);
    *tree = (ExampleNode){.symbol = copy_of(builder, name.text)};
    fill_node(builder, tree, opened_if_empty(builder, start));

    ExampleReading *reading = builder->reading;
    reading->tree = tree;
    reading->position = witness->position;
    reading->before = text_of(builder, 0, witness->position, " ");
    reading->after = text_of(builder, witness->position, tree->end, " ");
    reading->reduces = witness->item->dot == witness->item->rule->length;
    if (!reading->reduces) {
        reading->choice = node_over(tree, reading->position, reading->position);
    }
    if (reading->position > 0 && reading->position < tree->end) {
        reading->taker = node_over(tree, reading->position - 1, reading->position);
    }
}

bool are_equal_trees(const ExampleNode *a, const ExampleNode *b) {
    if (a->element != b->element || a->alternative != b->alternative) {
        return false;
    }
    for (a = a->first_child, b = b->first_child; a && b && are_equal_trees(a, b);) {
        a = a->next_sibling;
        b = b->next_sibling;
    }
    return !a && !b;
}

// Goes down for as long as the two trees differ in just one child.
static void find_forks(ExampleReading readings[2], const ExampleNode *a, const ExampleNode *b) {
    readings[0].fork = a;
    readings[1].fork = b;
    if (a->alternative != b->alternative) {
        return;
    }
    const ExampleNode *different[2] = {NULL, NULL};
    for (a = a->first_child, b = b->first_child; a || b; a = a->next_sibling, b = b->next_sibling) {
        if (!a || !b || a->element != b->element || (different[0] && !are_equal_trees(a, b))) {
            return;
        }
        if (!are_equal_trees(a, b)) {
            different[0] = a;
            different[1] = b;
        }
    }
    if (different[0]) {
        find_forks(readings, different[0], different[1]);
    }
}

Counterexample *counterexample_new(const Vocabulary *vocabulary, CounterexampleKind kind,
                                   const Witness witnesses[2]) {
    Counterexample *result = g_new0(Counterexample, 1);
    Builder first = {vocabulary, &result->arena, .reading = &result->readings[0]};
    Builder second = {vocabulary, &result->arena, .reading = &result->readings[1]};
    build_reading(&first, &witnesses[0]);
    build_reading(&second, &witnesses[1]);
    find_forks(result->readings, result->readings[0].tree, result->readings[1].tree);

    const uint32_t position = witnesses[0].position;
    result->kind = kind;
    result->example =
        text_of(&first, 0, first.symbols.count, vocabulary->ignores_spaces ? " " : "");
    result->state = witnesses[0].item->state;
    const SymbolNumber token =
        position < first.symbols.count ? first.symbols.items[position] : SYMBOL_END_OF_FILE;
    result->token = copy_of(&first, vocabulary->tables->automaton.symbols[token].name);
    FOR_EACH (const SymbolNumber, symbol, first.symbols) {
        result->has_placeholders |= !spelling_of(vocabulary, *symbol);
    }
    return result;
}
