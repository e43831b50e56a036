// A pretty-printer that walks the parse tree. The lowest node that holds two neighbouring tokens
// proposes the line break and indentation between them (a Gap). The tokens may then change that.
#include "tools/formatter/formatter.h"

#include "grammar/front_end.h"
#include "tools/formatter/layouts.h"
#include "tools/formatter/printer.h"
#include "views/parsing/derivation.h"

#include <string.h>

// What the nodes above the next token propose to put before it.
typedef struct {
    Break line_break;
    uint32_t base;  // the level of the construct that the gap is in
    uint32_t level; // of a line that starts here
    bool is_item;   // it lies between the statements of a block or of the file
    bool starts_expression;
    bool follows_prefix; // an operator such as `-`
} Gap;

// Where a node's first token was printed.
typedef struct {
    bool exists;
    bool is_at_margin; // it stands at its level, and not further along the line
    uint32_t level;
} Start;

typedef struct {
    const LayoutRules *layout;
    const Traits *traits;
    const Automaton *automaton;
    const Lexicon *lexicon;
    TokenPrinter printer;
    Gap gap;
    const ParseNode *previous; // the last token printed
    bool has_opened_block;     // with that token
    uint32_t body_level;       // of the construct whose heading is being written; otherwise 0
} Formatter;

static bool has(const Formatter *formatter, const ParseNode *node, Trait trait) {
    return node && formatter->traits[node->symbol].has[trait];
}

static bool is_token(const Formatter *formatter, const ParseNode *node) {
    return node->symbol < formatter->automaton->terminal_count;
}

// Whether it is a token of one character, and that is among `marks`.
static bool is_mark(const Formatter *formatter, const ParseNode *node, const char *marks) {
    return node && is_token(formatter, node) && span_length(node->span) == 1 &&
           strchr(marks, formatter->printer.source[node->span.start]);
}

// Braces directly in an expression hold an array.
static bool is_block_word(const Formatter *formatter, const ParseNode *parent,
                          const ParseNode *child, Trait trait) {
    return has(formatter, child, trait) && !has(formatter, parent, TRAIT_EXPRESSION);
}

static bool is_tight(const Formatter *formatter, const ParseNode *token) {
    const ParseNode *previous = formatter->previous;
    if (is_mark(formatter, token, "(")) {
        return previous->symbol == formatter->lexicon->rules->name ||
               has(formatter, previous, TRAIT_CALLED);
    }
    return has(formatter, token, TRAIT_TIGHT) || is_mark(formatter, token, ")]}") ||
           (is_mark(formatter, token, "[") && !formatter->gap.starts_expression);
}

static Spacing spacing_before(const Formatter *formatter, const ParseNode *token) {
    const Gap gap = formatter->gap;
    const ParseNode *previous = formatter->previous;
    const bool would_fuse = is_mark(formatter, previous, "-") && is_mark(formatter, token, "-");
    return (Spacing){
        .line_break = gap.line_break,
        .level = gap.level,
        .follows_tightly =
            is_mark(formatter, previous, "([{") || (gap.follows_prefix && !would_fuse),
        .is_tight = previous && is_tight(formatter, token),
        .keeps_first_blank = gap.is_item && !formatter->has_opened_block,
        .keeps_last_blank = gap.is_item,
    };
}

// Where a line end is a token, a new one would change the program.
static Break break_between_block_words(const Formatter *formatter) {
    return formatter->lexicon->rules->line_end ? BREAK_AS_WRITTEN : BREAK_ALWAYS;
}

// An `else` that is not in an expression starts a line, unless it fits after its own `}`.
static Break break_before_else(const Formatter *formatter) {
    if (formatter->gap.line_break != BREAK_NEVER) {
        return formatter->gap.line_break;
    }
    const bool fits = formatter->layout->joins_else &&
                      has(formatter, formatter->previous, TRAIT_CLOSER) &&
                      formatter->printer.level == formatter->gap.base;
    return fits ? BREAK_NEVER : break_between_block_words(formatter);
}

static Start format_token(Formatter *formatter, const ParseNode *parent, const ParseNode *token) {
    const Gap gap = formatter->gap;
    const bool opens_block = is_block_word(formatter, parent, token, TRAIT_OPENER);
    const bool opens_body = opens_block && !gap.is_item;
    const bool follows_else = has(formatter, formatter->previous, TRAIT_ELSE);
    const bool extends_chain = follows_else && has(formatter, token, TRAIT_IF);
    const bool is_else = has(formatter, token, TRAIT_ELSE);

    Spacing spacing = spacing_before(formatter, token);
    if (is_block_word(formatter, parent, token, TRAIT_CLOSER)) {
        const bool is_empty = formatter->has_opened_block;
        spacing =
            (Spacing){.line_break = is_empty ? break_between_block_words(formatter) : BREAK_ALWAYS,
                      .closes = true,
                      .keeps_first_blank = !is_empty};
    } else if (is_mark(formatter, token, ")]}")) {
        spacing.closes = true;
    } else if (is_else) {
        spacing.line_break = break_before_else(formatter);
    } else if (gap.line_break == BREAK_ALWAYS && (opens_body || extends_chain)) {
        const bool stands_alone = formatter->layout->opener_starts_line && !extends_chain;
        spacing.line_break = stands_alone ? BREAK_ALWAYS : BREAK_NEVER;
    }
    if (spacing.closes || is_else || opens_body) {
        spacing.level = gap.base;
    } else if (spacing.level > 0 && spacing.level == formatter->body_level) {
        spacing.level++; // a heading that goes on must not look like its body
    }

    const bool starts_line = print_token(&formatter->printer, token->span, spacing);
    formatter->previous = token;
    formatter->has_opened_block = opens_block;
    if (!starts_line && (opens_body || is_else || extends_chain)) {
        return (Start){true, true, gap.base};
    }
    return (Start){true, starts_line, formatter->printer.level};
}

static bool has_else(const Formatter *formatter, const ParseNode *node) {
    for (const ParseNode *child = node->children.first; child; child = child->next) {
        if (has(formatter, child, TRAIT_ELSE)) {
            return true;
        }
    }
    return false;
}

static bool has_prefix(const Formatter *formatter, const ParseNode *node) {
    const ParseNode *first = node->children.first;
    return has(formatter, node, TRAIT_EXPRESSION) && is_token(formatter, first) &&
           first->next == node->children.last &&
           !g_ascii_isalpha(formatter->printer.source[first->span.start]);
}

// The child that is the body of a branch, a loop or a routine; NULL if `node` is none of these.
static const ParseNode *find_body(const Formatter *formatter, const ParseNode *node) {
    const ParseNode *first = node->children.first;
    if (!first || node->list_depth > 0 || has(formatter, first, TRAIT_OPENER)) {
        return NULL;
    }
    for (const ParseNode *child = first->next; child; child = child->next) {
        const ParseNode *start = child;
        while (start->children.first && !has(formatter, start, TRAIT_EXPRESSION)) {
            start = start->children.first;
        }
        if (has(formatter, child, TRAIT_STATEMENT) || has(formatter, start, TRAIT_OPENER) ||
            (has(formatter, node, TRAIT_HEADED) && !child->next)) {
            return child;
        }
    }
    return NULL;
}

// A node whose children are being printed.
typedef struct {
    const ParseNode *node;
    Start start;
    bool keeps_breaks; // it is in an expression or between brackets
    bool is_in_block;  // its own opener has been printed
    uint32_t open_brackets;
} Construct;

static bool keeps_breaks(const Construct *construct) {
    return !construct->is_in_block && (construct->keeps_breaks || construct->open_brackets > 0);
}

static Gap gap_before(const Formatter *formatter, const Construct *construct,
                      const ParseNode *child) {
    const ParseNode *node = construct->node;
    const Start start = construct->start;
    if (node->symbol == start_symbol(formatter->automaton)) {
        return (Gap){.line_break = BREAK_ALWAYS, .is_item = true};
    }
    const bool is_list = node->list_depth > 0;
    // A conditional in the middle of a line has nothing for its `else` to line up with.
    const uint32_t base =
        start.level + (!start.is_at_margin && !is_list && has_else(formatter, node));
    Gap gap = {
        .base = base,
        .level = is_list && start.is_at_margin ? base : base + 1,
        .is_item = construct->is_in_block || (is_list && !keeps_breaks(construct)),
        .follows_prefix = has_prefix(formatter, node),
    };
    if (construct->is_in_block || (has(formatter, node, TRAIT_HEADED) && !child->next)) {
        gap.line_break = BREAK_ALWAYS;
    } else if (keeps_breaks(construct) || is_mark(formatter, formatter->previous, ",")) {
        gap.line_break = BREAK_AS_WRITTEN;
    }
    return gap;
}

static Start format_node(Formatter *formatter, const Construct *outer, ParseNode *node) {
    const bool is_expression = has(formatter, node, TRAIT_EXPRESSION);
    if (has(formatter, node, TRAIT_STATEMENT)) {
        formatter->gap.line_break = BREAK_ALWAYS;
    } else if (is_expression) {
        formatter->gap.line_break = MAX(formatter->gap.line_break, BREAK_AS_WRITTEN);
        formatter->gap.starts_expression = true;
    }
    if (node->symbol == formatter->lexicon->rules->line_end) {
        return (Start){0}; // the next statement makes its own
    }
    if (is_token(formatter, node)) {
        return format_token(formatter, outer->node, node);
    }

    flatten_list(node);
    Construct construct = {.node = node, .keeps_breaks = is_expression || keeps_breaks(outer)};
    const ParseNode *body = find_body(formatter, node);
    for (ParseNode *child = node->children.first; child; child = child->next) {
        if (body && construct.start.exists) {
            formatter->body_level = child == body ? 0 : construct.start.level + 1;
            body = child == body ? NULL : body;
        }
        if (construct.start.exists) {
            formatter->gap = gap_before(formatter, &construct, child);
        }
        const Start start = format_node(formatter, &construct, child);
        construct.start = construct.start.exists ? construct.start : start;
        construct.is_in_block |= is_block_word(formatter, node, child, TRAIT_OPENER);
        construct.open_brackets += is_mark(formatter, child, "([");
        construct.open_brackets -= is_mark(formatter, child, ")]");
    }
    return construct.start;
}

GString *reformat_source(const Language *language, Source *source, CommentStyle comments) {
    g_autoptr(Unit) unit = unit_new(language, source, LOCALE_ENGLISH);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    parse_unit(unit, comments, steps);
    if (unit->diagnostics->error_count > 0) {
        return NULL;
    }
    const LayoutRules *layout = layout_of(language);
    Formatter formatter = {
        .layout = layout,
        .traits = list_traits(layout, &unit->arena),
        .automaton = language_automaton(language),
        .lexicon = language->front_end->lexicon,
        .printer = {.unit = unit, .source = source->text, .text = g_string_new(NULL)},
        .gap = {.line_break = BREAK_ALWAYS, .is_item = true},
    };
    format_node(&formatter, &(Construct){0},
                build_derivation(&unit->arena, formatter.automaton, steps));
    print_ending(&formatter.printer, source->length);
    return formatter.printer.text;
}
