#include "views/parsing/derivation.h"

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    GArray *stack;    // Siblings: a symbol's node, after an `error` node for what was skipped
    Siblings dropped; // by the recovery in progress
    uint32_t offset;  // where the last token ended
} Replay;

static Siblings only(ParseNode *node) {
    return (Siblings){node, node};
}

static Siblings join(Siblings left, Siblings right) {
    if (!left.first || !right.first) {
        return left.first ? left : right;
    }
    left.last->next = right.first;
    return (Siblings){left.first, right.last};
}

static ParseNode *new_token(Replay *replay, Token token) {
    ParseNode *node = ARENA_NEW(replay->arena, ParseNode);
    *node = (ParseNode){.span = token.span, .symbol = token.symbol};
    replay->offset = token.span.end;
    return node;
}

// A node that holds no text is at `offset`.
static ParseNode *new_parent(Replay *replay, SymbolNumber symbol, Siblings children,
                             uint32_t offset) {
    Span span = span_at(offset);
    for (const ParseNode *child = children.first; child; child = child->next) {
        if (span_length(child->span) > 0) {
            span = span_length(span) > 0 ? span_join(span, child->span) : child->span;
        }
    }
    ParseNode *node = ARENA_NEW(replay->arena, ParseNode);
    *node = (ParseNode){.children = children, .span = span, .symbol = symbol};
    return node;
}

static Siblings pop(Replay *replay, guint count) {
    const guint kept = replay->stack->len - count;
    Siblings popped = {0};
    for (guint i = kept; i < replay->stack->len; i++) {
        popped = join(popped, g_array_index(replay->stack, Siblings, i));
    }
    g_array_set_size(replay->stack, kept);
    return popped;
}

static Siblings take_dropped(Replay *replay) {
    const Siblings error =
        only(new_parent(replay, SYMBOL_ERROR_TOKEN, replay->dropped, replay->offset));
    replay->dropped = (Siblings){0};
    return error;
}

// Tokens that are skipped after `error` was shifted belong to it. Any other waits for the next
// shift.
static void discard(Replay *replay, Token token) {
    const Siblings node = only(new_token(replay, token));
    const GArray *stack = replay->stack;
    ParseNode *top = stack->len > 0 ? g_array_index(stack, Siblings, stack->len - 1).last : NULL;
    if (top && top->symbol == SYMBOL_ERROR_TOKEN) {
        top->span = top->children.first ? span_join(top->span, token.span) : token.span;
        top->children = join(top->children, node);
    } else {
        replay->dropped = join(replay->dropped, node);
    }
}

static void shift(Replay *replay, Token token) {
    Siblings entry = {0};
    if (token.symbol == SYMBOL_ERROR_TOKEN || replay->dropped.first) {
        entry = take_dropped(replay);
    }
    if (token.symbol != SYMBOL_ERROR_TOKEN) {
        entry = join(entry, only(new_token(replay, token)));
    }
    g_array_append_val(replay->stack, entry);
}

// Whether a list of that kind can be empty, or have just one item that ends in `last`.
static bool has_base_case(const Automaton *automaton, SymbolNumber list, SymbolNumber last) {
    for (AlternativeNumber number = 0; number < automaton->alternative_count; number++) {
        const WrittenAlternative *each = &automaton->alternatives[number];
        if (each->left == list &&
            (each->length == 0 || (each->elements[0].symbol != list &&
                                   each->elements[each->length - 1].symbol == last))) {
            return true;
        }
    }
    return false;
}

// `list: list item` is one; `exp: exp '+' exp` and `type: type '[' ']'` are not.
static bool extends_list(const Automaton *automaton, const WrittenAlternative *alternative) {
    const SymbolNumber left = alternative->left;
    if (alternative->length < 2 || alternative->elements[0].symbol != left) {
        return false;
    }
    const SymbolNumber last = alternative->elements[alternative->length - 1].symbol;
    return last < automaton->terminal_count ? has_base_case(automaton, left, last) : last != left;
}

// Makes the node of `origin` from the entries of the stack at `*next` and on, which it passes.
static Siblings finish_alternative(Replay *replay, const RuleOrigin *origin, guint *next) {
    const WrittenAlternative *alternative = &replay->automaton->alternatives[origin->alternative];
    const GArray *stack = replay->stack;
    Siblings children = {0};
    for (uint16_t i = 0; i < alternative->length; i++) {
        const ElementExpansion element = expansion_of(origin, i);
        if (element.inlined) {
            children = join(children, finish_alternative(replay, element.inlined, next));
        } else if (!element.is_absent) {
            children = join(children, g_array_index(stack, Siblings, (*next)++));
        }
    }
    if (replay->automaton->symbols[alternative->left].is_list) {
        return children;
    }
    const uint32_t offset = *next < stack->len
                                ? g_array_index(stack, Siblings, *next).first->span.start
                                : replay->offset;
    ParseNode *node = new_parent(replay, alternative->left, children, offset);
    node->alternative = origin->alternative;
    if (children.first && children.first->symbol == alternative->left &&
        extends_list(replay->automaton, alternative)) {
        node->list_depth = children.first->list_depth + 1;
    }
    return only(node);
}

static void reduce(Replay *replay, RuleNumber number) {
    const GrammarRule *rule = &replay->automaton->rules[number];
    const guint kept = replay->stack->len - rule->length;
    guint next = kept;
    const Siblings entry = finish_alternative(replay, rule->origin, &next);
    g_array_set_size(replay->stack, kept);
    g_array_append_val(replay->stack, entry);
}

// A parse that was given up leaves pieces, which go under the start symbol.
static ParseNode *finish(Replay *replay) {
    const SymbolNumber start = start_symbol(replay->automaton);
    Siblings pieces = pop(replay, replay->stack->len);
    if (replay->dropped.first) {
        pieces = join(pieces, take_dropped(replay));
    }
    const bool is_whole = pieces.first && !pieces.first->next && pieces.first->symbol == start;
    return is_whole ? pieces.first : new_parent(replay, start, pieces, replay->offset);
}

ParseNode *build_derivation(Arena *arena, const Automaton *automaton, const GArray *steps) {
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Siblings));
    Replay replay = {.arena = arena, .automaton = automaton, .stack = stack};
    for (guint i = 0; i < steps->len; i++) {
        const ParseStep *step = &g_array_index(steps, ParseStep, i);
        if (step->kind == STEP_SHIFT) {
            shift(&replay, step->token);
        } else if (step->kind == STEP_REDUCE) {
            reduce(&replay, step->rule);
        } else if (step->kind == STEP_POP) {
            replay.dropped = join(pop(&replay, 1), replay.dropped);
        } else if (step->kind == STEP_DISCARD) {
            discard(&replay, step->token);
        }
    }
    return finish(&replay);
}

void flatten_list(ParseNode *list) {
    for (uint32_t i = 0; i < list->list_depth; i++) {
        const ParseNode *inner = list->children.first;
        list->children = join(inner->children, (Siblings){inner->next, list->children.last});
    }
}
