// Syntax-directed translation. The parser's steps are replayed with a stack of values: a shift
// pushes a token, and a reduction works out the terms of its alternative's transformation.
//
// Every value is a chain of sibling nodes. A single node is a chain of one, and Null or an absent
// element is an empty chain. A list joins its arguments' chains, and `New` does the same and makes
// the result the children of a new node. No value is used twice, so nothing is ever copied.
#include "sable/parser/tree.h"

#include "grammar/tables/syntax.h"

typedef struct {
    TreeNode *first, *last;
} Chain;

// A symbol that has been read. A token has one value, and a production has one for each result.
typedef struct {
    Span span;
    uint32_t first_value;
    uint32_t value_count;
} StackEntry;

typedef struct {
    Arena *arena;
    const ParserTables *tables;
    GArray *entries; // StackEntry: the parser's stack, and above it those of the current reduction
    GArray *values;  // Chain: the values of those entries
    uint32_t end;    // of the text before the next entry
} Builder;

static StackEntry *entry_at(const Builder *builder, uint32_t index) {
    return &g_array_index(builder->entries, StackEntry, index);
}

static Chain value_of(const Builder *builder, StackEntry entry, uint32_t index) {
    return index < entry.value_count
               ? g_array_index(builder->values, Chain, entry.first_value + index)
               : (Chain){0};
}

static Chain join(Chain one, Chain other) {
    if (!one.first || !other.first) {
        return one.first ? one : other;
    }
    one.last->next_sibling = other.first;
    return (Chain){one.first, other.last};
}

// `entries` has one for each element of `alternative`.
static Chain evaluate(Builder *builder, const Term *term, const Alternative *alternative,
                      const StackEntry *entries, Span span) {
    if (term->kind == TERM_ELEMENT) {
        const StackEntry entry = entries[term->element - alternative->elements.items];
        const Production *production = term->element->production;
        return value_of(builder, entry,
                        production ? (uint32_t)(term->result - production->results.items) : 0);
    }
    TreeNode *node = term->kind == TERM_NEW ? ARENA_NEW(builder->arena, TreeNode) : NULL;
    Chain joined = {0};
    for (uint32_t i = 0; i < term->arguments.count; i++) {
        const Chain value =
            evaluate(builder, &term->arguments.items[i], alternative, entries, span);
        for (TreeNode *child = value.first; node && child; child = child->next_sibling) {
            child->parent = node;
            child->element = &term->alternative->elements.items[i];
        }
        joined = join(joined, value);
    }
    if (!node) {
        return joined;
    }
    *node = (TreeNode){
        .alternative = term->alternative,
        .span = span,
        .definition = alternative->has_transformation ? term->span : alternative->span,
        .first_child = joined.first,
    };
    return (Chain){node, node};
}

// The entry that an alternative makes. It takes the entries of its symbols from `*next` onwards.
static StackEntry apply(Builder *builder, const RuleOrigin *origin, uint32_t *next) {
    const uint16_t length = builder->tables->automaton.alternatives[origin->alternative].length;
    const uint32_t first = builder->entries->len;
    Span span = {builder->end, builder->end};
    for (uint16_t i = 0; i < length; i++) {
        const ElementExpansion element = origin->elements[i];
        const StackEntry entry = element.is_absent ? (StackEntry){0}
                                 : element.inlined ? apply(builder, element.inlined, next)
                                                   : *entry_at(builder, (*next)++);
        if (entry.span.start < entry.span.end) {
            span = (Span){span.start < span.end ? span.start : entry.span.start, entry.span.end};
            builder->end = span.end;
        }
        g_array_append_val(builder->entries, entry);
    }
    const StackEntry *entries = entry_at(builder, first);
    const Alternative *alternative = builder->tables->alternatives[origin->alternative];
    const StackEntry made = {span, builder->values->len,
                             alternative ? alternative->terms.count : entries[0].value_count};
    for (uint32_t i = 0; i < made.value_count; i++) {
        Chain value = {0};
        if (alternative) {
            value = evaluate(builder, &alternative->terms.items[i], alternative, entries, span);
        }
        for (uint16_t p = 0; !alternative && p < length; p++) { // `x+ → x` or `x+ → x+ x`
            value = join(value, value_of(builder, entries[p], i));
        }
        g_array_append_val(builder->values, value);
    }
    g_array_set_size(builder->entries, first);
    return made;
}

static void reduce(Builder *builder, const GrammarRule *rule) {
    const uint32_t first = builder->entries->len - rule->length;
    const StackEntry below = *entry_at(builder, first - 1);
    uint32_t next = first;
    builder->end = below.span.end;
    StackEntry made = apply(builder, rule->origin, &next);
    const uint32_t first_value = below.first_value + below.value_count;
    g_array_remove_range(builder->values, first_value, made.first_value - first_value);
    made.first_value = first_value;
    g_array_set_size(builder->entries, first + 1);
    *entry_at(builder, first) = made;
}

static void shift(Builder *builder, Token token) {
    TreeNode *node = ARENA_NEW(builder->arena, TreeNode);
    node->token = &builder->tables->grammar->tokens.items[token.symbol - FIRST_OWN_SYMBOL];
    node->span = token.span;
    node->definition = node->token->span;
    const StackEntry entry = {token.span, builder->values->len, 1};
    const Chain value = {node, node};
    g_array_append_val(builder->entries, entry);
    g_array_append_val(builder->values, value);
}

TreeNode *tree_build(Arena *arena, const ParserTables *tables, const GArray *steps) {
    g_autoptr(GArray) entries = g_array_new(false, true, sizeof(StackEntry));
    g_autoptr(GArray) values = g_array_new(false, false, sizeof(Chain));
    g_array_set_size(entries, 1); // so that every entry has one below it
    Builder builder = {arena, tables, entries, values, 0};
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        if (step->kind == STEP_SHIFT) {
            shift(&builder, step->token);
        } else if (step->kind == STEP_REDUCE) {
            reduce(&builder, &tables->automaton.rules[step->rule]);
        }
    }
    return value_of(&builder, *entry_at(&builder, 1), 0).first;
}
