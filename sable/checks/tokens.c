// The checks of Helpers, States, Tokens and Ignored Tokens.
#include "sable/checks/checker.h"

// ---- Regular expressions

static void resolve_helper(GrammarChecker *checker, Regex *use) {
    const Word name = use->name;
    const Helper *helper = look_up(checker, DEFINED_HELPER, name.text).helper;
    const TokenDefinition *token = look_up(checker, DEFINED_TOKEN, name.text).token;
    Diagnostics *diagnostics = checker->diagnostics;
    if (helper && helper->height > 0) { // so it has been checked
        use->helper = helper;
    } else if (!helper && !token) {
        report_undefined(
            checker, name, 1U << DEFINED_HELPER,
            N_("there is no helper '%s', and literal text goes between single quotes"));
    } else if (!should_report_name(checker, name)) {
        return;
    } else if (helper && helper->span.start < name.span.start) {
        report(diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
               "the helper '%s' cannot use itself: repeat with '*' or '+'", name.text);
    } else if (helper) {
        report(diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
               "the helper '%s' is used before its definition: move that above this line",
               name.text);
        report_note(diagnostics, helper->name.span, "'%s' is defined here", name.text);
    } else {
        report(diagnostics, CODE_WRONG_KIND_OF_NAME, name.span,
               "'%s' is a token, and only a helper can be used here: define it under Helpers",
               name.text);
        report_note(diagnostics, token->name.span, "'%s' is defined here", name.text);
    }
}

static bool is_set(const Regex *regex) {
    if (regex->kind == REGEX_HELPER) {
        return !regex->helper || regex->helper->is_set;
    }
    return regex->kind == REGEX_RANGE || regex->kind == REGEX_UNION ||
           regex->kind == REGEX_DIFFERENCE;
}

// The character that a string such as '\n' would be in C or Java, or 0.
static int escaped_character(const Regex *regex) {
    if (regex->characters.count != 2 || regex->characters.items[0] != '\\') {
        return 0;
    }
    const uint16_t letter = regex->characters.items[1];
    return letter == 'n' ? '\n' : letter == 'r' ? '\r' : letter == 't' ? '\t' : 0;
}

static void check_set_part(GrammarChecker *checker, const Regex *part) {
    Diagnostics *diagnostics = checker->diagnostics;
    if (is_set(part)) {
        return;
    }
    if (escaped_character(part)) {
        report(diagnostics, CODE_CHARACTER_SET, part->span,
               "SableCC has no escapes, so '\\%c' is two characters: write %d",
               part->characters.items[1], escaped_character(part));
    } else if (part->kind != REGEX_HELPER) {
        report(diagnostics, CODE_CHARACTER_SET, part->span,
               "each side of a set's '+' or '-' is one character or another set, as in [10 + 13]");
    } else if (should_report_name(checker, part->name)) {
        report(diagnostics, CODE_CHARACTER_SET, part->span,
               "'%s' is not a set of characters, so it cannot stand between square brackets",
               part->name.text);
        report_note(diagnostics, part->helper->regex.span,
                    "a set is one character, or is written ['a'..'z'], [x + y] or [x - y]");
    }
}

// Returns its height.
static uint32_t check_regex(GrammarChecker *checker, Regex *regex) {
    uint32_t height = 0;
    FOR_EACH (Regex, part, regex->parts) {
        const uint32_t part_height = check_regex(checker, part);
        height = MAX(height, part_height);
        if (is_set(regex)) {
            check_set_part(checker, part);
        }
    }
    if (regex->kind == REGEX_HELPER) {
        resolve_helper(checker, regex);
        height = regex->helper ? regex->helper->height : 0;
    }
    if (regex->first > regex->last) {
        report(checker->diagnostics, CODE_CHARACTER_SET, regex->span,
               "a range goes from its lowest character to its highest, and this one from %d to %d",
               regex->first, regex->last);
    }
    if (height == MAX_REGEX_HEIGHT) {
        report(checker->diagnostics, CODE_GRAMMAR_TOO_LARGE, regex->span,
               "with its helpers written out, an expression may be up to %d levels deep",
               MAX_REGEX_HEIGHT);
        return 1;
    }
    return height + 1;
}

bool is_blank(const Regex *regex) {
    bool is_all_blank = regex->last <= ' ' && (!regex->helper || regex->helper->is_blank);
    FOR_EACH (const uint16_t, character, regex->characters) {
        is_all_blank &= *character <= ' ';
    }
    FOR_EACH (const Regex, part, regex->parts) {
        is_all_blank &= is_blank(part);
    }
    return is_all_blank;
}

// Whether it has a string such as '\\' or '\"'. Then a '\n' is probably meant as two characters.
static bool describes_escapes(const Regex *regex) {
    FOR_EACH (const Regex, part, regex->parts) {
        if (describes_escapes(part)) {
            return true;
        }
    }
    const uint16_t *text = regex->characters.items;
    return regex->characters.count == 2 && text[0] == '\\' &&
           (text[1] == '\\' || text[1] == '"' || text[1] == '0');
}

static void warn_of_escapes(GrammarChecker *checker, const Regex *regex) {
    if (escaped_character(regex)) {
        report(checker->diagnostics, CODE_NO_ESCAPES, regex->span,
               "SableCC has no escapes, so '\\%c' is two characters: write %d",
               regex->characters.items[1], escaped_character(regex));
    }
    if (is_set(regex)) {
        return; // there it is an error, which check_set_part reports
    }
    FOR_EACH (const Regex, part, regex->parts) {
        warn_of_escapes(checker, part);
    }
}

static uint32_t check_definition(GrammarChecker *checker, Word name, Regex *regex) {
    if (!describes_escapes(regex) && !strstr(name.text, "esc")) {
        warn_of_escapes(checker, regex);
    }
    return check_regex(checker, regex);
}

// ---- States

static void resolve_state(GrammarChecker *checker, StateUse *use) {
    use->state = look_up(checker, DEFINED_STATE, use->name.text).state;
    if (!use->state) {
        report_undefined(checker, use->name, 1U << DEFINED_STATE,
                         N_("there is no state '%s' under States"));
    }
}

// What the tokens do with one state.
typedef struct {
    const TokenDefinition *last_token; // that lists it
    uint32_t token_count;              // of those that list it
    bool is_entered;
    bool is_left;
} StateUsage;

static void check_state_change(GrammarChecker *checker, const TokenDefinition *token,
                               StateChange *change, StateUsage *usages) {
    resolve_state(checker, &change->from);
    change->to.state = change->from.state;
    if (change->to.name.text) {
        resolve_state(checker, &change->to);
    }
    if (!change->from.state) {
        return;
    }
    StateUsage *from = &usages[change->from.state->index];
    if (from->last_token == token) {
        report(checker->diagnostics, CODE_DEFINED_TWICE, change->from.name.span,
               "'%s' is in this list twice", change->from.name.text);
    }
    from->last_token = token;
    from->token_count++;
    from->is_left |= change->to.state != change->from.state;
    if (change->to.state) {
        usages[change->to.state->index].is_entered |= change->to.state != change->from.state;
    }
}

static void check_states(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    StateUsage *usages = ARENA_ARRAY(checker->arena, StateUsage, grammar->states.count);
    uint32_t common_count = 0; // of the tokens that belong to every state
    FOR_EACH (const TokenDefinition, token, grammar->tokens) {
        common_count += token->states.count == 0;
        FOR_EACH (StateChange, change, token->states) {
            check_state_change(checker, token, change, usages);
        }
    }
    if (has_error_before(checker->diagnostics, grammar->lexical_end)) {
        return; // a token or a state may have been lost to one of them
    }
    FOR_EACH (const LexerState, state, grammar->states) {
        const StateUsage usage = usages[state->index];
        const uint32_t token_count = usage.token_count + common_count;
        if (token_count == 0) {
            report(checker->diagnostics, CODE_STATE_WITHOUT_TOKENS, state->name.span,
                   "no token belongs to the state '%s': give it one, or delete the state",
                   state->name.text);
        } else if (token_count < grammar->tokens.count && !usage.is_left &&
                   (usage.is_entered || state->index == 0)) {
            report(checker->diagnostics, CODE_STATE_NEVER_LEFT, state->name.span,
                   "the scanner can never leave the state '%s': no token is marked {%s -> ...}",
                   state->name.text, state->name.text);
        }
    }
}

// ---- The sections

static void check_ignored_token(GrammarChecker *checker, Element *ignored) {
    const Word name = ignored->symbol;
    TokenDefinition *token = look_up(checker, DEFINED_TOKEN, name.text).token;
    ignored->token = token;
    if (!token) {
        report_undefined(checker, name, 1U << DEFINED_TOKEN,
                         look_up(checker, DEFINED_HELPER, name.text).helper
                             ? N_("'%s' is a helper, and only a token can be ignored: define it "
                                  "under Tokens")
                             : N_("there is no token '%s'"));
        return;
    }
    if (token->is_ignored) {
        report(checker->diagnostics, CODE_DEFINED_TWICE, name.span, "'%s' is in this list twice",
               name.text);
    }
    token->is_ignored = true;
}

static void define_lexical_names(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    FOR_EACH (Helper, helper, grammar->helpers) {
        define(checker, DEFINED_HELPER, (Definition){helper->name, .helper = helper});
    }
    FOR_EACH (LexerState, state, grammar->states) {
        state->index = (uint32_t)(state - grammar->states.items);
        define(checker, DEFINED_STATE, (Definition){state->name, .state = state});
    }
    FOR_EACH (TokenDefinition, token, grammar->tokens) {
        token->index = (uint32_t)(token - grammar->tokens.items);
        token->class_name = class_name(checker->arena, 'T', token->name.text, NULL);
        define(checker, DEFINED_TOKEN, (Definition){token->name, .token = token});
    }
}

void check_tokens(GrammarChecker *checker) {
    Grammar *grammar = checker->grammar;
    define_lexical_names(checker);
    if (grammar->tokens.count == 0 &&
        !has_error_before(checker->diagnostics, grammar->lexical_end)) {
        report(checker->diagnostics, CODE_SECTIONS, span_at(0),
               "a grammar needs a 'Tokens' section, with at least one token");
    }
    check_states(checker);
    FOR_EACH (Helper, helper, grammar->helpers) {
        helper->height = check_definition(checker, helper->name, &helper->regex);
        helper->is_set = is_set(&helper->regex);
        helper->is_blank = is_blank(&helper->regex);
    }
    FOR_EACH (TokenDefinition, token, grammar->tokens) {
        check_definition(checker, token->name, &token->regex);
    }
    FOR_EACH (Element, ignored, grammar->ignored_tokens) {
        check_ignored_token(checker, ignored);
    }
}
