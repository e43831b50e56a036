// The programs whose trees must agree. Most of a tree's shape is its author's taste: a list may
// lean left or right, or be flat. So only two things are asked of it, which change what a program
// means: how operators bind, and which `if` an `else` joins.
//
// A grammar does not say which tokens are operators. We find out by experiment: `+` is one if
// `((a) + b)` may stand where `a + b` does, as is not so of a separator or of an assignment.
#include "tools/grader/reference.h"

enum {
    MAX_OPERATORS = 60,
    MAX_EXPERIMENTS = 30, // with one spelling
};

// One use of an operator in a right program. A prefix has an empty `left`.
typedef struct {
    const char *text;
    Span left, sign, right;
} Operator;
typedef LIST_OF(Operator) Operators;

Side side_in_tree(const TreeNode *tree, Grouping grouping) {
    const Span left = {grouping.whole.start, grouping.middle.end};
    const Span right = {grouping.middle.start, grouping.whole.end};
    bool has_left = false;
    for (const TreeNode *node = tree; node; node = next_in_preorder(node)) {
        if (span_holds(node->span, right) && node->span.start >= grouping.first.end) {
            return SIDE_RIGHT;
        }
        const bool is_inner_if =
            grouping.kind == GROUPING_ELSE && span_holds(node->span, grouping.middle);
        has_left |= (is_inner_if || span_holds(node->span, left)) &&
                    node->span.end <= grouping.second.start;
    }
    return has_left ? SIDE_LEFT : SIDE_NEITHER;
}

static bool accepts_with(Reference *reference, const char *text, Span place, const char *other) {
    return read_text(reference->reader, spliced(&reference->arena, text, place, other)).is_accepted;
}

// The operands are the largest phrases on each side of the sign.
static Operator operator_at(const Reading *reading, const char *text, Span sign) {
    Operator found = {text, span_at(sign.start), sign, span_at(sign.end)};
    for (const Phrase *phrase = reading->phrases; phrase; phrase = phrase->next) {
        const Span span = phrase->span;
        if (span.end <= sign.start && span.end + 1 >= sign.start && span_length(span) > 0) {
            found.left = span;
        } else if (span.start >= sign.end && span.start <= sign.end + 1) {
            found.right = span;
        }
    }
    return found;
}

// Makes `candidate` a prefix if that is what it is.
static bool is_operator(Reference *reference, Operator *candidate) {
    Arena *arena = &reference->arena;
    const char *text = candidate->text;
    const char *sign = excerpt(arena, text, candidate->sign);
    const char *right = excerpt(arena, text, candidate->right);
    if (strchr(",;()", *sign) || !*right) {
        return false;
    }
    const bool is_plainly_one =
        !scan_text(reference->reader, "(", 0).is_accepted && !sign[1] && strchr("+-*/%^", *sign);
    const char *binary =
        arena_printf(arena, "((%s) %s %s)", excerpt(arena, text, candidate->left), sign, right);
    if (span_length(candidate->left) > 0 &&
        (is_plainly_one ||
         accepts_with(reference, text, span_join(candidate->left, candidate->right), binary))) {
        return true;
    }
    const Span whole = span_join(candidate->sign, candidate->right);
    candidate->left = span_at(whole.start);
    return accepts_with(reference, text, whole, right) &&
           accepts_with(reference, text, whole, arena_printf(arena, "(%s (%s))", sign, right));
}

static Operators find_operators(Reference *reference) {
    g_autoptr(GHashTable) experiments = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) found = g_hash_table_new(g_str_hash, g_str_equal);
    Operators operators = {0};
    FOR_EACH (const Case, test, reference->cases) {
        FOR_EACH (const Lexeme, lexeme, test->lexemes) {
            const char *text = test->program.text;
            if (!test->shape || lexeme->is_ignored ||
                !reference->reader->traits[lexeme->kind].is_fixed ||
                !span_holds(test->program.focus, lexeme->span) ||
                operators.count == MAX_OPERATORS) {
                continue;
            }
            char *sign = excerpt(&reference->arena, text, lexeme->span);
            const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(experiments, sign));
            if (count == MAX_EXPERIMENTS) {
                continue;
            }
            g_hash_table_insert(experiments, sign, GUINT_TO_POINTER(count + 1));
            Reading reading = read_text(reference->reader, text);
            read_phrases(reference->reader, &reading);
            Operator candidate = operator_at(&reading, text, lexeme->span);
            if (is_operator(reference, &candidate) &&
                g_hash_table_add(found, arena_printf(&reference->arena, "%d%s",
                                                     span_length(candidate.left) > 0, sign))) {
                APPEND(&reference->arena, operators, candidate);
                reference->parts.items[lexeme->kind].is_operator = true;
            }
        }
    }
    return operators;
}

// Fills in the side that the reference takes.
static void ask_reference(Reference *reference, const char *text, Grouping *grouping) {
    Reading reading = read_text(reference->reader, text);
    grouping->side = reading.is_accepted
                         ? side_in_tree(read_tree(reference->reader, &reading), *grouping)
                         : SIDE_NEITHER;
}

static void add_grouping(Reference *reference, const char *text, Grouping grouping) {
    Case *test = grouping.side
                     ? add_case(reference, (Program){text, grouping.whole, PURPOSE_GROUPING, 0})
                     : NULL;
    if (test) {
        test->grouping = grouping;
    }
}

// The program of `one`, with `next` and its right operand after it.
static const char *join_operators(Reference *reference, const Operator *one, const Operator *next,
                                  Grouping *grouping) {
    const uint32_t end = one->right.end;
    const uint32_t gap = next->sign.start - next->left.end;
    const Span added = {next->left.end, next->right.end};
    const char *text = spliced(&reference->arena, one->text, span_at(end),
                               excerpt(&reference->arena, next->text, added));
    const Span last = {end + span_length(added) - 1, end + span_length(added)};
    if (span_length(next->right) == 1 && g_ascii_islower(text[last.start]) &&
        accepts_with(reference, text, last, "z")) {
        text = spliced(&reference->arena, text, last, "z"); // so that the operands differ
    }
    *grouping = (Grouping){
        .whole = {one->left.start, end + span_length(added)},
        .middle = one->right,
        .first = one->sign,
        .second = {end + gap, end + gap + span_length(next->sign)},
    };
    ask_reference(reference, text, grouping);
    return text;
}

static void add_pair(Reference *reference, const Operator *first, const Operator *second) {
    Grouping grouping;
    Grouping reverse;
    const char *text = join_operators(reference, first, second, &grouping);
    if (span_length(first->left) == 0) {
        grouping.kind = GROUPING_PREFIX;
    } else {
        join_operators(reference, second, first, &reverse);
        const bool levels_differ = reverse.side != SIDE_NEITHER && reverse.side != grouping.side;
        grouping.kind = levels_differ ? GROUPING_PRECEDENCE : GROUPING_ASSOCIATIVITY;
    }
    add_grouping(reference, text, grouping);
}

// Whether `inner` ends its parent, opens with the same words, and has one more word before its own
// last phrase: `if a then` + `if b then c else d`.
static bool is_dangling(const Case *test, const Phrase *inner, Grouping *grouping) {
    const char *text = test->program.text;
    const Phrase *outer = inner->parent;
    while (outer && span_length(outer->span) == span_length(inner->span)) {
        outer = outer->parent;
    }
    const Phrase *word = inner->first_child;
    if (!outer || !word || outer->span.end != inner->span.end ||
        !g_ascii_isalpha(text[inner->span.start])) {
        return false;
    }
    const Phrase *body = NULL;
    for (; word->next_sibling && word->next_sibling->next_sibling; word = word->next_sibling) {
        body = word;
    }
    const Span head = {outer->span.start, inner->span.start};
    *grouping =
        (Grouping){GROUPING_ELSE, SIDE_NEITHER, outer->span, {head.end, body ? body->span.end : 0},
                   head,          word->span};
    return body && body->alternative && body->span.start == head.end + span_length(head) &&
           !word->alternative && g_ascii_isalpha(text[word->span.start]) &&
           word->next_sibling->alternative &&
           lexeme_at(test->lexemes, head.start)->kind == lexeme_at(test->lexemes, head.end)->kind &&
           lexeme_at(test->lexemes, head.start)->kind !=
               lexeme_at(test->lexemes, word->span.start)->kind &&
           !inner->first_child->alternative;
}

static void add_dangling_else(Reference *reference) {
    for (uint32_t i = 0, count = reference->cases.count; i < count; i++) {
        const Case test = reference->cases.items[i];
        if (!test.shape) {
            continue;
        }
        Reading reading = read_text(reference->reader, test.program.text);
        read_phrases(reference->reader, &reading);
        Grouping grouping;
        const Phrase *phrase = reading.phrases;
        while (phrase && !is_dangling(&test, phrase, &grouping)) {
            phrase = phrase->next;
        }
        // With an `else` of its own the inner `if` is whole, and there is nothing to choose.
        if (phrase && accepts_with(reference, test.program.text,
                                   (Span){grouping.middle.end, grouping.whole.end}, "")) {
            ask_reference(reference, test.program.text, &grouping);
            add_grouping(reference, test.program.text, grouping);
        }
    }
}

void add_grouping_cases(Reference *reference) {
    const Operators operators = find_operators(reference);
    add_dangling_else(reference);
    FOR_EACH (const Operator, first, operators) {
        FOR_EACH (const Operator, second, operators) {
            if (span_length(second->left) > 0) {
                add_pair(reference, first, second);
            }
        }
    }
}
