// How their tree groups a program. Only what a node spans counts, so any names will do, and any
// number of nodes between two that matter.
#include "tools/grader/hearing.h"

// The parts of `left operator right`, and of `se ( condition ) then senao otherwise`.
enum {
    LEFT = 0,
    OPERATOR = 1,
    RIGHT = 2,
    CONDITION = 2,
    OTHERWISE = 6,
};

static guint common_ancestor(const Answer *answer, guint a, guint b) {
    while (a != b) {
        guint *later = a > b ? &a : &b;
        *later = their_node(answer, *later)->parent;
    }
    return a;
}

// The lowest node that holds all that the tree keeps of `range`; NOWHERE if it keeps nothing.
static guint node_over(const Answer *answer, Range range) {
    guint node = NOWHERE;
    for (guint i = range.from; i < range.to; i++) {
        const TheirToken *token = first_kept(answer, (Range){i, i + 1});
        if (token) {
            node = common_ancestor(answer, node == NOWHERE ? token->node : node, token->node);
        }
    }
    return node;
}

// Whether no node has `group` without some of `outsider`.
static bool are_mixed(const Answer *answer, Range group, Range outsider) {
    const guint node = node_over(answer, group);
    for (guint i = outsider.from; i < outsider.to && node != NOWHERE; i++) {
        const TheirToken *token = first_kept(answer, (Range){i, i + 1});
        if (token && common_ancestor(answer, node, token->node) == node) {
            return true;
        }
    }
    return false;
}

static bool has_group(const Answer *answer, Range group, Range outsider) {
    return first_kept(answer, group) && first_kept(answer, outsider) &&
           !are_mixed(answer, group, outsider);
}

// Operators

// The tokens that the wrong reading would group: the outer operator and its nearest operands.
static Range rival_of(const Phrase *inner, const Phrase *outer) {
    return inner->place == LEFT
               ? (Range){inner->parts[rule_of(inner)->length - 1].from, outer->range.to}
               : (Range){outer->range.from, inner->parts[LEFT].to};
}

static bool has_rival(const Answer *answer, const Phrase *inner, const Phrase *outer) {
    const Range rival = rival_of(inner, outer);
    const Range rest = inner->place == LEFT ? (Range){inner->range.from, rival.from}
                                            : (Range){rival.to, inner->range.to};
    return has_group(answer, rival, rest);
}

// A flat list of operands is as good as a node for `a - b`. So is a tail that spans `- b - c`;
// where the tree drops the operators, a tail is told from `b - c` by being a class of its own.
static bool groups_to_the_right(const Answer *answer, const Phrase *inner, const Phrase *outer) {
    if (!has_rival(answer, inner, outer)) {
        return false;
    }
    const TheirNode *rival = their_node(answer, node_over(answer, rival_of(inner, outer)));
    return first_kept(answer, inner->parts[OPERATOR]) ||
           g_str_equal(rival->kind, their_node(answer, node_over(answer, outer->range))->kind);
}

// The child of `top` that holds `range`, or NOWHERE.
static guint branch_of(const Answer *answer, guint top, Range range) {
    guint node = node_over(answer, range);
    while (node != NOWHERE && their_node(answer, node)->parent != top) {
        node = their_node(answer, node)->parent;
    }
    return node;
}

// Where the tree drops the `-` of `- a * b`, spans tell nothing. But if the branches for the two
// names are alike, the negation is not in the first.
static bool lifts_prefix(const Answer *answer, const Phrase *prefixed, const Phrase *outer) {
    const guint top = node_over(answer, outer->range);
    const guint left = branch_of(answer, top, outer->parts[LEFT]);
    const guint right = branch_of(answer, top, outer->parts[RIGHT]);
    bool are_alike = outer->range.to - outer->range.from == 4 && left != NOWHERE &&
                     right != NOWHERE && !first_kept(answer, prefixed->parts[0]);
    for (guint i = 0; are_alike && i < their_node(answer, left)->size; i++) {
        const TheirNode *a = their_node(answer, left + i);
        const TheirNode *b = their_node(answer, right + i);
        are_alike = a->size == b->size && g_str_equal(a->kind, b->kind);
    }
    return are_alike;
}

static char *with_parentheses(const Trial *trial, Range whole, Range group) {
    const Span outer = span_of(trial, whole);
    const Span inner = span_of(trial, group);
    GString *text = g_string_new_len(trial->text + outer.start, span_length(outer));
    g_string_insert_c(text, inner.end - outer.start, ')');
    g_string_insert_c(text, inner.start - outer.start, '(');
    return g_string_free(text, FALSE);
}

static Symptom *check_operands(Hearing *hearing, const Answer *answer, const Phrase *inner,
                               const Phrase *outer) {
    const bool is_chain = inner->topic == outer->topic;
    const bool is_lifted = inner->topic == TOPIC_UNARY && lifts_prefix(answer, inner, outer);
    if (is_chain
            ? !groups_to_the_right(answer, inner, outer)
            : !is_lifted && !are_mixed(answer, inner->range, outer->parts[RIGHT - inner->place])) {
        return NULL;
    }
    const TopicId topic = is_chain ? TOPIC_ASSOCIATIVITY : TOPIC_PRECEDENCE;
    g_autofree char *right = with_parentheses(answer->trial, outer->range, inner->range);
    g_autofree char *wrong = with_parentheses(answer->trial, outer->range, rival_of(inner, outer));
    return is_lifted || has_rival(answer, inner, outer)
               ? note_symptom(hearing, answer, FINDING_GROUPS, topic,
                              "the tree groups it as `%s`, and not as `%s`", wrong, right)
               : note_symptom(hearing, answer, FINDING_GROUPS, topic,
                              "the tree does not group it as `%s`", right);
}

static bool check_operators(Hearing *hearing, const Answer *answer, const Phrase *inner) {
    const Trial *trial = answer->trial;
    const Phrase *outer = phrase_at(trial, inner->parent);
    const bool may_lose_operand =
        is_binary(inner->topic) || (inner->topic == TOPIC_UNARY && inner->place == LEFT);
    Symptom *symptom = may_lose_operand && is_binary(outer->topic)
                           ? check_operands(hearing, answer, inner, outer)
                           : NULL;
    for (guint i = 0; symptom && i < trial->phrases->len; i++) {
        if (is_operation(phrase_at(trial, i)->topic)) {
            suspect(symptom, "level %u", phrase_at(trial, i)->topic);
        }
    }
    return symptom != NULL;
}

static void check_order(Hearing *hearing, const Answer *answer, const Phrase *phrase) {
    const TheirToken *left = first_kept(answer, phrase->parts[LEFT]);
    const TheirToken *right = first_kept(answer, phrase->parts[RIGHT]);
    if (left && right && left->rank > right->rank) {
        suspect(note_symptom(hearing, answer, FINDING_GROUPS, TOPIC_TREE_DETAILS,
                             "the tree has the right operand before the left one"),
                "order");
    }
}

// `se` and `senao`

static void check_senao(Hearing *hearing, const Answer *answer, const Phrase *choice) {
    for (const Phrase *outer = choice; outer && outer->range.to == choice->range.to;
         outer = phrase_at(answer->trial, outer->parent)) {
        if (outer->topic == TOPIC_IF && rule_of(outer)->length <= OTHERWISE &&
            are_mixed(answer, choice->range, outer->parts[CONDITION])) {
            suspect_topic(note_symptom(hearing, answer, FINDING_GROUPS, TOPIC_NEAREST_IF,
                                       "the tree joins the `senao` to the outer `se`"));
            return;
        }
    }
}

// True if the program raises the question, whose answer would change all its other groups.
static bool check_last_branch(Hearing *hearing, const Answer *answer) {
    for (guint i = 0; i < answer->trial->phrases->len; i++) {
        const Phrase *branch = phrase_at(answer->trial, i);
        const Phrase *conditional = phrase_at(answer->trial, branch->parent);
        if (!is_binary(branch->topic) || conditional->topic != TOPIC_CONDITIONAL ||
            branch->place != OTHERWISE) {
            continue;
        }
        if (are_mixed(answer, branch->range, conditional->parts[CONDITION])) {
            g_autofree char *ours =
                with_parentheses(answer->trial, conditional->range, branch->range);
            suspect_topic(note_symptom(hearing, answer, FINDING_GROUPS, TOPIC_LAST_BRANCH,
                                       "the tree does not group it as `%s`", ours));
        }
        return true;
    }
    return false;
}

void check_grouping(Hearing *hearing, const bool *settled) {
    for (guint i = 0; i < hearing->count; i++) {
        const Answer *answer = &hearing->answers[i];
        bool is_done = settled[i] || check_last_branch(hearing, answer);
        for (guint j = 0; !is_done && j < answer->trial->phrases->len; j++) {
            const Phrase *phrase = phrase_at(answer->trial, j);
            if (phrase->topic == TOPIC_IF && rule_of(phrase)->length > OTHERWISE) {
                check_senao(hearing, answer, phrase);
            } else if (is_binary(phrase->topic)) {
                check_order(hearing, answer, phrase);
            }
            is_done = check_operators(hearing, answer, phrase);
        }
    }
}
