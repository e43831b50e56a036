// Their trees beside ours: how they group operators, and what an abstract tree loses. A name or a
// literal must be there as a token. An operator may have become a class of node, so it is lost only
// if a program with another operator has the very same tree.
#include "tools/grader/comparison.h"

static const char punctuation[] = "(){};,";

static const char *with_parentheses(Comparison *comparison, const Case *test, Side side) {
    const Grouping *grouping = &test->grouping;
    const bool is_right = side == SIDE_RIGHT;
    const uint32_t first = is_right || grouping->kind == GROUPING_ELSE ? grouping->middle.start
                                                                       : grouping->whole.start;
    const uint32_t last = is_right ? grouping->whole.end : grouping->middle.end;
    const char *text = excerpt(&comparison->arena, test->program.text, grouping->whole);
    text = spliced(&comparison->arena, text, span_at(last - grouping->whole.start), ")");
    return spliced(&comparison->arena, text, span_at(first - grouping->whole.start), "(");
}

// A pair of operators that they group wrongly, and their alternatives for the two.
typedef struct {
    Result *result;
    Side side;
    uint32_t first, second;
} Misgrouping;
typedef LIST_OF(Misgrouping) Misgroupings;

static void check_grouping(Comparison *comparison, Result *result, Misgroupings *found) {
    const Grouping grouping = result->test->grouping;
    Reading reading = read_text(comparison->reader, result->test->program.text);
    const Side side = side_in_tree(read_tree(comparison->reader, &reading), grouping);
    // A flat list of operands is right within one level.
    if (side == grouping.side || (side == SIDE_NEITHER && grouping.kind != GROUPING_PRECEDENCE)) {
        return;
    }
    read_phrases(comparison->reader, &reading);
    if (token_phrase_at(&reading, 0)) {
        const uint32_t second = alternative_around(&reading, grouping.second.start);
        const uint32_t first = grouping.kind == GROUPING_ELSE
                                   ? second
                                   : alternative_around(&reading, grouping.first.start);
        APPEND(&comparison->arena, *found, (Misgrouping){result, side, first, second});
    }
}

static uint32_t root_of(const uint32_t *parents, uint32_t node) {
    while (parents[node]) {
        node = parents[node];
    }
    return node;
}

enum {
    RANK_COUNT = 3
};

// The best example comes first: `a - b * c` shows more harm than `a + b + c`, and that more than a
// flat row does.
static int rank_as_example(const Misgrouping *found) {
    if (found->side == SIDE_NEITHER) {
        return 2;
    }
    return found->result->test->grouping.kind == GROUPING_ASSOCIATIVITY;
}

// Alternatives that are misgrouped with each other make a graph. Each of its components is one
// fault, which is put on the alternative that is in the most pairs.
static void blame_groupings(Comparison *comparison, Misgroupings found) {
    static const char *const subjects[] = {[GROUPING_PRECEDENCE] = "PRECEDENCE",
                                           [GROUPING_ASSOCIATIVITY] = "ASSOCIATIVITY",
                                           [GROUPING_PREFIX] = "PRECEDENCE",
                                           [GROUPING_ELSE] = "ELSE"};

    uint32_t *degrees = ARENA_ARRAY(&comparison->arena, uint32_t, comparison->reader->part_count);
    uint32_t *parents = ARENA_ARRAY(&comparison->arena, uint32_t, comparison->reader->part_count);
    FOR_EACH (const Misgrouping, each, found) {
        degrees[each->first]++;
        degrees[each->second]++;
    }
    FOR_EACH (const Misgrouping, each, found) {
        const uint32_t first = root_of(parents, each->first);
        const uint32_t second = root_of(parents, each->second);
        if (first != second) {
            parents[degrees[first] > degrees[second] ? second : first] =
                degrees[first] > degrees[second] ? first : second;
        }
    }
    for (int rank = 0; rank < RANK_COUNT; rank++) {
        FOR_EACH (const Misgrouping, each, found) {
            if (rank_as_example(each) != rank) {
                continue;
            }
            const Case *test = each->result->test;
            const bool is_flat = each->side == SIDE_NEITHER;
            const char *right = with_parentheses(comparison, test, test->grouping.side);
            const char *shown = is_flat ? right : with_parentheses(comparison, test, each->side);
            const Span span =
                alternative_of(comparison->reader, root_of(parents, each->first))->span;
            add_finding(comparison, each->result,
                        (Blame){is_flat ? CAUSE_NO_GROUPING : CAUSE_GROUPING,
                                span,
                                {shown, right},
                                .topic = subjects[test->grouping.kind]});
        }
    }
}

// ---- The abstract tree

static bool uses_element(Terms terms, const Element *element) {
    bool uses = false;
    FOR_EACH (const Term, term, terms) {
        uses |= term->element == element || uses_element(term->arguments, element);
    }
    return uses;
}

// The lowest alternative whose transformation leaves out the element that has the token at
// `offset`.
static const Alternative *dropper_of(const Reader *reader, const Reading *reading,
                                     uint32_t offset) {
    const Phrase *leaf = token_phrase_at(reading, offset);
    for (const Phrase *phrase = leaf; phrase->parent; phrase = phrase->parent) {
        const Alternative *above = alternative_of(reader, phrase->parent->alternative);
        if (!uses_element(above->terms, &above->elements.items[phrase->element])) {
            return above;
        }
    }
    return alternative_of(reader, alternative_around(reading, offset));
}

static Span transformation_of(const Alternative *alternative) {
    return alternative->has_transformation ? alternative->transformation_span : alternative->span;
}

static void check_tokens(Comparison *comparison, Result *result, const Reading *reading) {
    const Reference *reference = comparison->reference;
    const char *text = result->test->program.text;
    FOR_EACH (const Lexeme, ours, result->test->lexemes) {
        const Lexeme *theirs = lexeme_at(reading->lexemes, ours->span.start);
        if (ours->is_ignored || !theirs || theirs->is_ignored || result->finding) {
            continue;
        }
        const bool is_kept =
            theirs->is_kept || lexeme_at(reading->lexemes, last_offset(ours->span))->is_kept;
        const char *word = excerpt(&comparison->arena, text, ours->span);
        if (!is_kept && ours->is_kept && !reference->parts.items[ours->kind].is_fixed &&
            has_letter_or_digit(text, ours->span) &&
            (theirs->has_pieces || !comparison->reader->traits[theirs->kind].is_fixed)) {
            add_finding(
                comparison, result,
                (Blame){CAUSE_LOST_OPERAND,
                        transformation_of(dropper_of(comparison->reader, reading,
                                                     ours->span.start + theirs->has_pieces)),
                        .words = {word}});
        } else if (is_kept && !(ours->is_kept && reference->stage == COURSE_ABSTRACT_TREE) &&
                   strchr(punctuation, *word) && !word[1]) {
            const uint32_t number = token_phrase_at(reading, ours->span.start)->parent->alternative;
            add_finding(comparison, result,
                        (Blame){CAUSE_PUNCTUATION, alternative_of(comparison->reader, number)->span,
                                .words = {word}});
        }
    }
}

// The one token that `test` has and `other` lacks, if they are otherwise alike; or NULL.
static const Lexeme *only_difference(const Case *test, const Case *other) {
    const char *text = test->program.text;
    const char *twin = other->program.text;
    uint32_t at = 0;
    while (text[at] && text[at] == twin[at]) {
        at++;
    }
    const Lexeme *own = lexeme_at(test->lexemes, at);
    const Lexeme *rival = own ? lexeme_at(other->lexemes, own->span.start) : NULL;
    if (!rival || own->is_ignored) {
        return NULL;
    }
    const char *rest = text + own->span.end;
    const bool is_replaced = g_str_equal(rest, twin + rival->span.end);
    return is_replaced || g_str_equal(rest + (*rest == ' '), twin + rival->span.start) ? own : NULL;
}

static bool names_its_node(const Alternative *alternative) {
    const Term *term = alternative->terms.items;
    return term && term->kind == TERM_NEW &&
           g_strcmp0(term->part.text, alternative->name.text) == 0;
}

// Two programs that get one tree from them, and different trees from us.
static void check_twins(Comparison *comparison, Result *result, Result *twin) {
    Reader *reader = comparison->reader;
    const Lexeme *lexeme =
        result->test->shape != twin->test->shape ? only_difference(result->test, twin->test) : NULL;
    const char *word =
        lexeme ? excerpt(&comparison->arena, result->test->program.text, lexeme->span) : "(";
    const Lexeme *rival = lexeme ? only_difference(twin->test, result->test) : NULL;
    if (!lexeme || strchr(punctuation, *word) || (!rival && g_str_equal(word, "+"))) {
        return;
    }
    const Part *part = &comparison->reference->parts.items[lexeme->kind];
    const bool may_be_synonyms = rival && (comparison->reference->stage < COURSE_ABSTRACT_TREE ||
                                           (rival->kind == lexeme->kind && part->is_operator &&
                                            span_length(rival->span) + strlen(word) > 3));
    Reading reading = read_text(reader, result->test->program.text);
    read_phrases(reader, &reading);
    const Alternative *blamed = dropper_of(reader, &reading, lexeme->span.start);
    if (rival && names_its_node(blamed)) {
        reading = read_text(reader, twin->test->program.text);
        read_phrases(reader, &reading);
        blamed = dropper_of(reader, &reading, rival->span.start);
    }
    const bool is_fault = (part->is_operator || part->is_operand) && !may_be_synonyms;
    if (is_fault || comparison->reference->stage == COURSE_ABSTRACT_TREE || part->is_operator) {
        add_finding(comparison, result,
                    (Blame){is_fault ? CAUSE_LOST_OPERATOR : CAUSE_LOST_DETAIL,
                            transformation_of(blamed), .words = {twin->test->program.text}});
    }
}

// In `a - b`, whether the walk of their tree meets `b` first.
static void check_order(Comparison *comparison, Result *result, const Reading *reading,
                        const TreeNode *tree) {
    const Lexeme *before = NULL;
    for (const TreeNode *node = tree; node; node = next_in_preorder(node)) {
        const Lexeme *ours =
            node->token ? lexeme_at(result->test->lexemes, node->span.start) : NULL;
        if (!ours || comparison->reference->parts.items[ours->kind].is_fixed) {
            continue;
        }
        if (before && before - ours == 4 &&
            comparison->reference->parts.items[ours[2].kind].is_operator &&
            strchr("-/%", result->test->program.text[ours[2].span.start])) {
            add_finding(
                comparison, result,
                (Blame){.cause = CAUSE_REVERSED,
                        .span = alternative_of(comparison->reader,
                                               alternative_around(reading, ours[2].span.start))
                                    ->span});
        }
        before = ours;
    }
}

void find_tree_faults(Comparison *comparison) {
    Reader *reader = comparison->reader;
    g_autoptr(GHashTable) first_with_shape = g_hash_table_new(NULL, NULL);
    Misgroupings misgroupings = {0};
    const bool is_abstract =
        comparison->stage == COURSE_ABSTRACT_TREE && reader->sable->grammar->has_abstract_section;
    FOR_EACH (Result, result, comparison->results) {
        const Case *test = result->test;
        if (result->is_accepted && test->is_right && test->program.purpose == PURPOSE_GROUPING) {
            check_grouping(comparison, result, &misgroupings);
        }
        if (!result->is_accepted || !test->is_right || !test->shape || !is_abstract) {
            continue;
        }
        Reading reading = read_text(reader, test->program.text);
        const TreeNode *tree = read_tree(reader, &reading);
        read_phrases(reader, &reading);
        check_tokens(comparison, result, &reading);
        check_order(comparison, result, &reading, tree);
        gpointer shape = GUINT_TO_POINTER(tree_shape(tree, test->program.text));
        Result *twin = g_hash_table_lookup(first_with_shape, shape);
        if (!twin) {
            g_hash_table_insert(first_with_shape, shape, result);
        } else if (!result->finding) {
            check_twins(comparison, result, twin);
        }
    }
    blame_groupings(comparison, misgroupings);
}
