// Runs a grammar's scanner and parser, and replays the parser's steps to get a parse tree.
#include "tools/grader/reading.h"

#include "sable/scanner/longest_match.h"

// ---- What a grammar's tokens are for

static bool has_few_texts(const Regex *regex) {
    if (regex->kind == REGEX_HELPER) {
        return has_few_texts(&regex->helper->regex);
    }
    bool has_few = regex->kind == REGEX_RANGE
                       ? regex->last - regex->first < 4
                       : regex->kind != REGEX_REPEAT || !is_list(regex->repetition);
    FOR_EACH (const Regex, part, regex->parts) {
        has_few = has_few && has_few_texts(part);
    }
    return has_few;
}

// Its name says so, or it takes any odd character.
static bool catches_errors(const Reader *reader, const TokenDefinition *token) {
    static const char *const signs[] = {"_err",  "_inval", "_desconh", "_reconh",
                                        "_ileg", "_illeg", "_unknown"};
    const Dfa *dfa = reader->sable->scanner;
    unsigned odd_count = 0;
    for (const char *odd = "`@$~\\?#\1\2"; *odd; odd++) {
        const DfaState state = dfa_next(dfa, dfa->starts[reader->main_state], (uint8_t)*odd);
        odd_count += dfa->accepted[state] == token;
    }
    g_autofree char *name = g_strconcat("_", token->name.text, NULL);
    bool is_named_so = false;
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++) {
        is_named_so |= strstr(name, signs[i]) != NULL;
    }
    const TokenClass *class = &reader->sable->syntax.token_classes[symbol_of_token(token)];
    return !token->is_ignored &&
           (odd_count >= 4 || (is_named_so && class->category != CATEGORY_KEYWORD));
}

// A lexer state is taken to be an inner one if it has under half the tokens of the main one.
static void classify_states(Reader *reader) {
    const uint32_t state_count = reader->sable->scanner->start_count;
    uint32_t *counts = ARENA_ARRAY(&reader->arena, uint32_t, state_count);
    FOR_EACH (const TokenDefinition, token, reader->sable->grammar->tokens) {
        FOR_EACH (const StateChange, change, token->states) {
            const uint32_t state = change->from.state->index;
            reader->main_state =
                ++counts[state] > counts[reader->main_state] ? state : reader->main_state;
        }
    }
    reader->is_inner = ARENA_ARRAY(&reader->arena, bool, state_count);
    for (uint32_t state = 1; state < state_count; state++) {
        reader->is_inner[state] = 2 * counts[state] < counts[reader->main_state];
    }
}

static void classify_tokens(Reader *reader) {
    reader->traits = ARENA_ARRAY(&reader->arena, TokenTraits, reader->kind_count);
    FOR_EACH (const TokenDefinition, token, reader->sable->grammar->tokens) {
        bool is_piece = token->states.count > 0;
        FOR_EACH (const StateChange, change, token->states) {
            is_piece &= reader->is_inner[change->from.state->index];
        }
        reader->traits[symbol_of_token(token)] =
            (TokenTraits){has_few_texts(&token->regex), catches_errors(reader, token), is_piece,
                          .is_used = false};
    }
    FOR_EACH (const Production, production, reader->sable->grammar->productions) {
        FOR_EACH (const Alternative, alternative, production->alternatives) {
            FOR_EACH (const Element, element, alternative->elements) {
                TokenTraits *traits =
                    &reader->traits[element->token ? symbol_of_token(element->token) : 0];
                traits->is_used = true;
                traits->is_error = false;
            }
        }
    }
}

Reader *reader_new(const Sable *sable, bool parses) {
    Reader *reader = g_new0(Reader, 1);
    reader->sable = sable;
    reader->part_count = reader->kind_count = FIRST_OWN_SYMBOL + sable->grammar->tokens.count;
    if (parses) {
        reader->automaton = sable->syntax.automaton;
        reader->driver = lr_open(reader->automaton);
        reader->part_count += reader->automaton->alternative_count;
    }
    reader->steps = g_array_new(FALSE, FALSE, sizeof(ParseStep));
    classify_states(reader);
    classify_tokens(reader);
    return reader;
}

void reader_free(Reader *reader) {
    lr_close(&reader->driver);

    g_clear_pointer(&reader->pieces, g_array_unref);
    g_array_unref(reader->steps);
    arena_clear(&reader->arena);
    arena_clear(&reader->scratch);
    g_free(reader);
}

// ---- Scanning and parsing

Reading scan_text(Reader *reader, const char *text, uint32_t from) {
    arena_rewind(&reader->scratch);
    g_clear_pointer(&reader->pieces, g_array_unref);
    reader->pieces = longest_match_scan(reader->sable->scanner, text + from, SCAN_ALL_TOKENS);
    Reading reading = {.lexemes.items = ARENA_ARRAY(&reader->scratch, Lexeme, reader->pieces->len)};
    for (Token *piece = (Token *)reader->pieces->data;; piece++) {
        piece->span = (Span){piece->span.start + from, piece->span.end + from};
        piece->symbol =
            reader->traits[piece->symbol].is_error ? SYMBOL_INVALID_TOKEN : piece->symbol;
        if (piece->symbol < FIRST_OWN_SYMBOL) {
            reading.scanned = piece->span.start;
            reading.stop = piece->span;
            reading.is_accepted = piece->symbol == SYMBOL_END_OF_FILE;
            return reading;
        }
        const TokenDefinition *token = token_of(reader, piece->symbol);
        // The second half of an emoji has no bytes of its own.
        if (reader->is_inner[reading.lexer_state] || span_length(piece->span) == 0) {
            Lexeme *last = &reading.lexemes.items[reading.lexemes.count - 1];
            *last = (Lexeme){span_join(last->span, piece->span), last->kind,
                             last->is_ignored && token->is_ignored, .has_pieces = true};
        } else {
            reading.lexemes.items[reading.lexemes.count++] =
                (Lexeme){piece->span, piece->symbol, .is_ignored = token->is_ignored};
        }
        reading.lexer_state = lexer_state_after(token, reading.lexer_state);
    }
}

Reading read_text(Reader *reader, const char *text) {
    Reading reading = scan_text(reader, text, 0);
    if (!reader->automaton) {
        return reading;
    }
    Token *tokens = ARENA_ARRAY(&reader->scratch, Token, reader->pieces->len);
    for (guint i = 0, count = 0; i < reader->pieces->len; i++) {
        const Token piece = g_array_index(reader->pieces, Token, i);
        if (piece.symbol < FIRST_OWN_SYMBOL || !token_of(reader, piece.symbol)->is_ignored) {
            tokens[count++] = piece;
        }
    }
    const LrOutcome outcome = lr_parse(&reader->driver, tokens, g_array_set_size(reader->steps, 0));
    reading.is_accepted = outcome.is_accepted;
    reading.stop = tokens[outcome.position].span;
    reading.stack = outcome.stack;
    return reading;
}

// ---- The parse tree

// What a symbol on the parser's stack stands for: one phrase, or all those of a list.
typedef struct {
    Phrase *first, *last;
} Siblings;

static Phrase *new_phrase(Reader *reader, Phrase ***end) {
    Phrase *phrase = **end = ARENA_NEW(&reader->scratch, Phrase);
    *end = &phrase->next;
    return phrase;
}

// Takes the symbols of a rule from `*symbols` onwards, and adds the new phrases at `*end`.
static Siblings reduce(Reader *reader, const RuleOrigin *origin, const Siblings **symbols,
                       Phrase ***end) {
    Siblings all = {0};
    for (uint16_t i = 0; i < reader->automaton->alternatives[origin->alternative].length; i++) {
        const ElementExpansion element = expansion_of(origin, i);
        if (element.is_absent) {
            continue;
        }
        const Siblings some =
            element.inlined ? reduce(reader, element.inlined, symbols, end) : *(*symbols)++;
        for (Phrase *each = some.first; each; each = each->next_sibling) {
            each->element = i;
        }
        *(all.last ? &all.last->next_sibling : &all.first) = some.first;
        all.last = some.last;
    }
    if (!alternative_of(reader, origin->alternative)) {
        return all;
    }
    Phrase *phrase = new_phrase(reader, end);
    *phrase = (Phrase){origin->alternative, .first_child = all.first};
    for (Phrase *child = all.first; child; child = child->next_sibling) {
        child->parent = phrase;
        if (span_length(child->span) > 0) {
            phrase->span = phrase->span.end ? span_join(phrase->span, child->span) : child->span;
        }
    }
    return (Siblings){phrase, phrase};
}

const Phrase *read_phrases(Reader *reader, Reading *reading) {
    Siblings *top = ARENA_ARRAY(&reader->scratch, Siblings, reader->steps->len);
    Phrase **end = &reading->phrases;
    for (guint i = 0; reading->is_accepted && i < reader->steps->len; i++) {
        const ParseStep *step = &g_array_index(reader->steps, ParseStep, i);
        if (step->kind == STEP_SHIFT) {
            Phrase *leaf = new_phrase(reader, &end);
            leaf->span = step->token.span;
            *top++ = (Siblings){leaf, leaf};
        } else if (step->kind == STEP_REDUCE) {
            const GrammarRule *rule = &reader->automaton->rules[step->rule];
            const Siblings *symbols = top -= rule->length;
            *top++ = reduce(reader, rule->origin, &symbols, &end);
        }
    }
    return reading->phrases;
}

// ---- The abstract tree

const TreeNode *next_in_preorder(const TreeNode *node) {
    if (node->first_child) {
        return node->first_child;
    }
    while (node && !node->next_sibling) {
        node = node->parent;
    }
    return node ? node->next_sibling : NULL;
}

const TreeNode *read_tree(Reader *reader, Reading *reading) {
    const TreeNode *tree = tree_build(&reader->scratch, reader->sable->parser, reader->steps);
    for (const TreeNode *node = tree; node; node = next_in_preorder(node)) {
        Lexeme *lexeme = node->token ? lexeme_at(reading->lexemes, node->span.start) : NULL;
        if (lexeme) {
            lexeme->is_kept = true;
        }
    }
    return tree;
}

uint32_t tree_shape(const TreeNode *tree, const char *text) {
    uint32_t hash = 1;
    for (const TreeNode *node = tree; node; node = next_in_preorder(node)) {
        hash = mix(hash, g_str_hash(tree_class_name(node)));
        hash = mix(hash, node->element ? g_str_hash(element_name(node->element).text) : 0);
        hash = mix(hash, 2U * !node->first_child + !node->next_sibling);
        for (uint32_t i = node->span.start; node->token && i < node->span.end; i++) {
            hash = mix(hash, (uint8_t)text[i]);
        }
    }
    return hash;
}

Lexeme *lexeme_at(Lexemes lexemes, uint32_t offset) {
    FOR_EACH (Lexeme, lexeme, lexemes) {
        if (offset < lexeme->span.end) {
            return lexeme;
        }
    }
    return NULL;
}

const Phrase *token_phrase_at(const Reading *reading, uint32_t offset) {
    const Phrase *leaf = NULL;
    for (const Phrase *each = reading->phrases; each && !(leaf && offset < leaf->span.end);
         each = each->next) {
        leaf = each->alternative ? leaf : each;
    }
    return leaf;
}

uint32_t alternative_around(const Reading *reading, uint32_t offset) {
    const Phrase *phrase = token_phrase_at(reading, offset);
    while (phrase && phrase->parent &&
           !(phrase->first_child && phrase->first_child->next_sibling)) {
        phrase = phrase->parent;
    }
    return phrase ? phrase->alternative : 1;
}

bool has_letter_or_digit(const char *text, Span span) {
    while (span.start < span.end && !g_ascii_isalnum(text[span.start])) {
        span.start++;
    }
    return span.start < span.end;
}
