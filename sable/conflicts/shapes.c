// Most conflicts come from one of a few mistakes, and each leaves its own pattern in the two trees
// of a counterexample. The patterns are tried in turn, from the most particular.
#include "sable/conflicts/shapes.h"

static const ConflictShape NO_SHAPE = {0};

static const WrittenAlternative *alternative_of(const ParserTables *tables,
                                                const ExampleNode *node) {
    return &tables->automaton.alternatives[node->alternative];
}

static WrittenElement element_of(const ParserTables *tables, const ExampleNode *node) {
    return alternative_of(tables, node->parent)->elements[node->element];
}

// Whether `node` is a production that is written before the one that uses it here.
static bool uses_earlier_production(const ParserTables *tables, const ExampleNode *node) {
    return !node->is_token &&
           element_of(tables, node).symbol < alternative_of(tables, node->parent)->left;
}

// The last child of the lowest alternative that has the tokens from `first` to `end`, if that
// alternative ends there, in a single production. Otherwise NULL.
static const ExampleNode *trailing_production(const ParserTables *tables, const ExampleNode *tree,
                                              uint32_t first, uint32_t end) {
    const ExampleNode *last = child_at(node_over(tree, first, end - 1), end - 1);
    const bool is_open = last->parent->end == end && !last->is_token &&
                         !is_list(element_of(tables, last).repetition);
    return is_open ? last : NULL;
}

// The next token goes to an inner alternative in one tree, and to an outer one in the other. If
// both begin with the same token, they are like two `if`s. If they are the same alternative, and
// begin with an operand, the token is an operator.
static ConflictShape nesting(const ParserTables *tables, const ExampleReading *readings) {
    if (!readings[0].taker || readings[0].taker->start == readings[1].taker->start) {
        return NO_SHAPE;
    }
    const int side = readings[1].taker->start < readings[0].taker->start;
    const ExampleNode *outer = readings[side].taker;
    const ExampleNode *inner = readings[!side].taker;
    const uint32_t dot = readings[0].position;
    const ExampleNode *branch = trailing_production(tables, outer, inner->start, dot);
    if (branch && inner->first_child->is_token &&
        g_str_equal(inner->first_child->symbol, outer->first_child->symbol)) {
        return (ConflictShape){CODE_DANGLING_ELSE, branch->parent, NULL};
    }
    const ExampleNode *operand = trailing_production(tables, outer, inner->start - 1, dot);
    if (!operand || inner->alternative != outer->alternative) {
        return NO_SHAPE;
    }
    if (uses_earlier_production(tables, outer->first_child) &&
        !uses_earlier_production(tables, operand)) {
        operand = outer->first_child; // the left operand has too low a precedence
    }
    return (ConflictShape){CODE_NO_PRECEDENCE, operand->parent, operand};
}

// Whether the production uses itself, as a list that is written out by hand does.
static bool is_recursive(const ParserTables *tables, const ExampleNode *node) {
    const Production *production = tables->alternatives[node->alternative]->production;
    FOR_EACH (const Alternative, alternative, production->alternatives) {
        FOR_EACH (const Element, element, alternative->elements) {
            if (element->production == production) {
                return true;
            }
        }
    }
    return false;
}

// An alternative such as a stray '|' makes.
static bool is_unnamed_and_empty(const ParserTables *tables, const ExampleNode *node) {
    return node->alternative && alternative_of(tables, node)->length == 0 &&
           !node->alternative_name;
}

// One tree has more alternatives that match nothing. An unnamed empty one counts twice.
static ConflictShape extra_empty(const ParserTables *tables, const ExampleReading *readings) {
    const ExampleNode *empty[2] = {NULL, NULL};
    uint32_t counts[2] = {0, 0};
    for (int side = 0; side < 2; side++) {
        const ExampleNode *root = readings[side].fork;
        for (const ExampleNode *node = root; node; node = next_node(root, node)) {
            if (node->alternative && !node->first_child) {
                empty[side] =
                    !empty[side] || is_unnamed_and_empty(tables, node) ? node : empty[side];
                counts[side] += is_unnamed_and_empty(tables, node) ? 2 : 1;
            }
        }
    }
    return counts[0] == counts[1]
               ? NO_SHAPE
               : (ConflictShape){CODE_EMPTY_ALTERNATIVE, empty[counts[1] > counts[0]], NULL};
}

// Whether `from` derives `to` with nothing around it.
static bool derives_alone(const Production *from, const Production *to, bool *is_seen) {
    if (!from || from == to || is_seen[from->index]) {
        return from == to;
    }
    is_seen[from->index] = true;
    FOR_EACH (const Alternative, alternative, from->alternatives) {
        uint32_t needed_count = 0;
        FOR_EACH (const Element, element, alternative->elements) {
            needed_count += !is_optional(element->repetition);
        }
        FOR_EACH (const Element, element, alternative->elements) {
            const bool is_needed = !is_optional(element->repetition);
            if (needed_count == is_needed && derives_alone(element->production, to, is_seen)) {
                return true;
            }
        }
    }
    return false;
}

// Of the alternatives in a cycle, we blame the one that uses an earlier production, or its own.
static ConflictShape cycle(const ParserTables *tables, const ExampleNode *root) {
    for (const ExampleNode *node = root; node; node = next_node(root, node)) {
        const ExampleNode *child = node->first_child;
        if (!child || child->next_sibling || child->is_token) {
            continue;
        }
        const Production *outer = tables->productions[alternative_of(tables, node)->left];
        const Production *inner = tables->productions[element_of(tables, child).symbol];
        bool *is_seen = g_new0(bool, tables->grammar->productions.count);
        const bool closes_cycle =
            inner->index <= outer->index && derives_alone(inner, outer, is_seen);
        g_free(is_seen);
        if (closes_cycle) {
            return (ConflictShape){CODE_CYCLE, node, NULL};
        }
    }
    return NO_SHAPE;
}

// Both trees have the same alternative, but share out the text among its elements differently.
static ConflictShape unclear_boundary(const ParserTables *tables, const ExampleReading *readings) {
    const ExampleNode *a = readings[0].fork->first_child;
    const ExampleNode *b = readings[1].fork->first_child;
    if (readings[0].fork->alternative != readings[1].fork->alternative) {
        return NO_SHAPE;
    }
    while (a && b && are_equal_trees(a, b)) {
        a = a->next_sibling;
        b = b->next_sibling;
    }
    const ExampleNode *part = !b || (a && a->element <= b->element) ? a : b;
    const bool is_repeated = part && element_of(tables, part).repetition != REPEAT_ONCE;
    return (ConflictShape){CODE_PARTS_BEGIN_ALIKE, readings[0].fork, is_repeated ? part : NULL};
}

// In one tree a production ends and another begins, with no token between; the other reads on.
static ConflictShape missing_separator(const ExampleReading *readings) {
    const ExampleNode *taker = readings[0].taker;
    const uint32_t dot = readings[0].position;
    if (!taker || readings[1].reduces || child_at(taker, dot - 1)->is_token ||
        child_at(taker, dot)->is_token || taker != readings[0].fork) {
        return NO_SHAPE;
    }
    return (ConflictShape){CODE_PARTS_BEGIN_ALIKE, taker, NULL};
}

static ConflictShape shape_of_ambiguity(const ParserTables *tables,
                                        const Counterexample *counterexample) {
    const ExampleReading *readings = counterexample->readings;
    const ConflictShape nested = nesting(tables, readings);
    const ExampleNode *later =
        readings[readings[1].fork->alternative > readings[0].fork->alternative].fork;
    const ConflictShape shapes[] = {
        nested.code == CODE_DANGLING_ELSE ? nested : NO_SHAPE,
        extra_empty(tables, readings),
        cycle(tables, readings[0].fork),
        cycle(tables, readings[1].fork),
        nested,
        unclear_boundary(tables, readings),
        missing_separator(readings),
        {CODE_SAME_TEXT, later, NULL},
    };
    const ConflictShape *shape = shapes;
    while (!shape->at_fault) {
        shape++;
    }
    return *shape;
}

// An unnamed empty alternative right at the conflict, unless it ends a list; or NULL.
static const ExampleNode *stray_empty_alternative(const ParserTables *tables,
                                                  const ExampleReading *reading) {
    const ExampleNode *node = reading->choice;
    while (node && !(is_unnamed_and_empty(tables, node) && node->end == reading->position &&
                     !is_recursive(tables, node))) {
        node = next_node(reading->choice, node);
    }
    return node;
}

static ConflictShape shape_of_lookahead(const ParserTables *tables,
                                        const Counterexample *counterexample) {
    const ExampleReading *readings = counterexample->readings;
    const ExampleNode *ended = readings[0].choice;
    const ExampleNode *other = readings[1].choice;
    g_assert(ended && other);
    for (int side = 0; side < 2; side++) {
        const ExampleNode *stray = stray_empty_alternative(tables, &readings[side]);
        if (stray) {
            return (ConflictShape){CODE_EMPTY_ALTERNATIVE, stray, NULL};
        }
    }
    if (readings[0].ends_an_item || readings[1].ends_an_item) {
        return (ConflictShape){CODE_PARTS_BEGIN_ALIKE, readings[0].ends_an_item ? ended : other,
                               NULL};
    }
    if (readings[1].reduces && ended->start == other->start && ended->start < ended->end) {
        return (ConflictShape){CODE_SAME_TEXT, other, NULL};
    }
    const ConflictShape boundary = unclear_boundary(tables, readings);
    if (boundary.part) {
        return boundary;
    }
    // A list that is written out by hand would end where something else begins.
    const bool ends_a_list = other->start == readings[1].position && is_recursive(tables, ended);
    return (ConflictShape){ends_a_list ? CODE_PARTS_BEGIN_ALIKE : CODE_CONFLICT, ended, NULL};
}

ConflictShape recognize_shape(const ParserTables *tables, const Counterexample *counterexample) {
    switch (counterexample->kind) {
    case COUNTEREXAMPLE_AMBIGUOUS:
        return shape_of_ambiguity(tables, counterexample);
    case COUNTEREXAMPLE_LOOKAHEAD:
        return shape_of_lookahead(tables, counterexample);
    default:
        return (ConflictShape){CODE_MERGED_STATES, counterexample->readings[0].choice, NULL};
    }
}
