// A message names the mistake, shows both readings of an example, and names the technique that
// cures it. The grammar is homework, so a cure never has the corrected productions.
#include "sable/conflicts/wording.h"

typedef struct {
    DiagnosticCode code;
    const char *mistake;
    const char *cure;
} Wording;

static const Wording wordings[] = {
    {CODE_CONFLICT, N_("the parser must choose too soon"),
     N_("put off the choice: write the common beginning with the same elements in both "
        "alternatives, so that nothing has to end before they differ")},
    {CODE_DANGLING_ELSE, N_("dangling else"),
     N_("split the commands into closed ones, in which every 'if' has its 'else', and open ones, "
        "and allow only a closed one before an 'else'; a loop that ends in a command needs both "
        "forms too")},
    {CODE_NO_PRECEDENCE, N_("operators with no precedence or associativity"),
     N_("give each level of precedence a production of its own, for all the operators; an operand "
        "is of the next tighter level, except on the side to which the operator associates")},
    {CODE_EMPTY_ALTERNATIVE, N_("this alternative can be empty"),
     N_("if a stray '|' made it, remove that; otherwise let the part be absent in one way only, "
        "with a '?' or '*' where it is used")},
    {CODE_PARTS_BEGIN_ALIKE, N_("lists or optional parts that begin alike"),
     N_("mark where each part ends, with a separator or a closing token, or make one list that "
        "takes both kinds of item; check too that each '*', '+' and '?' is meant")},
    {CODE_SAME_TEXT, N_("two alternatives for the same text"),
     N_("keep one way to derive that text; if only names or types tell the two apart, use one "
        "production for both, and leave the difference to the semantic analysis")},
    {CODE_CYCLE, N_("this alternative lets a production derive just itself"),
     N_("break the cycle: an alternative that leads back to an earlier production needs a token "
        "of its own, such as parentheses around it")},
    {CODE_MERGED_STATES, N_("LALR(1) merges two states"),
     N_("use one production for both alternatives, or give one of the two places its own copies "
        "of them")},
};

// This and report_continuation return the span of their last note. Later notes use that span, so
// that its source line is printed only once.
static Span report_trees(Diagnostics *diagnostics, DiagnosticCode code,
                         const ExampleReading *readings) {
    // Where two alternatives nest, it is they that compete, and not the steps that lead to them.
    const bool is_nesting = code == CODE_DANGLING_ELSE || code == CODE_NO_PRECEDENCE;
    const ExampleNode *node = NULL;
    for (int side = 0; side < 2; side++) {
        node = readings[side].fork;
        while (is_nesting && node->first_child && !node->first_child->next_sibling) {
            node = node->first_child;
        }
        if (side == 0) {
            report_note(diagnostics, node->span, "the first tree begins here");
        } else {
            report_note(diagnostics, node->span, "the second tree begins here");
        }
        report_tree(diagnostics, readings[side].fork);
    }
    if (!g_str_equal(readings[0].tree->text, readings[0].fork->text)) {
        report_note(diagnostics, node->span, "a whole program with that text: %s",
                    readings[0].tree->text);
    }
    return node->span;
}

static Span report_continuation(Diagnostics *diagnostics, const ExampleReading *reading) {
    g_autofree char *text = g_strconcat(reading->before, " • ", reading->after, NULL);
    const ExampleNode *choice = reading->choice;
    g_strstrip(text);
    if (reading->ends_an_item) {
        report_note(diagnostics, choice->span,
                    "an item of a list here ends at the dot (reduce) in: %s", text);
    } else if (reading->reduces) {
        report_note(diagnostics, choice->span, "this '%s' ends at the dot (reduce) in: %s",
                    choice->symbol, text);
    } else {
        report_note(diagnostics, choice->span, "this '%s' reads on at the dot (shift) in: %s",
                    choice->symbol, text);
    }
    if (!reading->taker || reading->taker->alternative == choice->alternative) {
        return choice->span;
    }
    report_note(diagnostics, reading->taker->span, "there, the next token belongs to this '%s'",
                reading->taker->symbol);
    return reading->taker->span;
}

static void report_heading(Diagnostics *diagnostics, const Wording *wording, Span span,
                           const Counterexample *counterexample) {
    const DiagnosticCode code = wording->code;
    const char *mistake = translate(diagnostics->locale, wording->mistake);
    const ExampleReading *readings = counterexample->readings;
    if (counterexample->kind == COUNTEREXAMPLE_MERGED) {
        report(diagnostics, code, span,
               "%s: the parser forgets whether it has read '%s' or '%s', and then one token of "
               "look-ahead cannot choose",
               mistake, readings[0].before, readings[1].before);
    } else if (counterexample->kind == COUNTEREXAMPLE_LOOKAHEAD && *readings[0].before) {
        report(diagnostics, code, span, "%s: after '%s', one token of look-ahead cannot choose",
               mistake, readings[0].before);
    } else if (counterexample->kind == COUNTEREXAMPLE_LOOKAHEAD) {
        report(diagnostics, code, span, "%s: at the start, one token of look-ahead cannot choose",
               mistake);
    } else if (counterexample->has_placeholders) {
        report(diagnostics, code, span, "%s: '%s' would have two trees", mistake,
               readings[0].fork->text);
    } else if (*readings[0].fork->text) {
        report(diagnostics, code, span, "%s: '%s' is ambiguous, with two trees", mistake,
               readings[0].fork->text);
    } else {
        report(diagnostics, code, span, "%s: the empty text is ambiguous, with two trees", mistake);
    }
}

void report_counterexample(Diagnostics *diagnostics, const ParserTables *tables,
                           ConflictShape shape, Counterexample *counterexample) {
    const Wording *wording = wordings;
    while (wording->code != shape.code) {
        wording++;
    }
    const Elements elements = tables->alternatives[shape.at_fault->alternative]->elements;
    const bool blames_a_part = shape.code == CODE_PARTS_BEGIN_ALIKE && shape.part;
    const Span span =
        blames_a_part ? elements.items[shape.part->element].span : shape.at_fault->span;
    report_heading(diagnostics, wording, span, counterexample);

    const ExampleReading *readings = counterexample->readings;
    Span last_shown;
    if (counterexample->kind == COUNTEREXAMPLE_AMBIGUOUS) {
        last_shown = report_trees(diagnostics, shape.code, readings);
    } else {
        report_continuation(diagnostics, &readings[0]);
        last_shown = report_continuation(diagnostics, &readings[1]);
    }
    if (counterexample->has_placeholders) {
        report_note(diagnostics, last_shown,
                    "a name between < and > is a token or a production that has no short text");
    }
    report_note(diagnostics, last_shown, "%s (--explain %s has an example)",
                translate(diagnostics->locale, wording->cure), diagnostic_code_id(shape.code));
    report_example(diagnostics, counterexample);
}
