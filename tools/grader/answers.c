#include "tools/grader/answers.h"

#include <string.h>

// NULL at the end of the line.
static char *next_word(char **line) {
    char *word = *line;
    char *end = strchr(word, ' ');
    if (!end) {
        return NULL;
    }
    *end = '\0';
    *line = end + 1;
    return word;
}

static guint number_in(const char *word) {
    return word ? (guint)g_ascii_strtoull(word, NULL, 10) : 0;
}

static bool read_tokens(Answer *answer, char *line) {
    uint32_t offset = 0;
    for (const char *kind = NULL; (kind = next_word(&line));) {
        const Span span = {offset, offset + number_in(next_word(&line))};
        const TheirToken token = {*kind == '!' ? NULL : kind, span, NOWHERE, 0};
        g_array_append_val(answer->tokens, token);
        offset = span.end;
    }
    return offset <= strlen(answer->trial->text);
}

static bool read_tree(Answer *answer, char *line) {
    guint open = NOWHERE;
    for (const char *word = NULL; (word = next_word(&line));) {
        if (*word == '(') {
            const TheirNode node = {word + 1, open, 0};
            open = answer->nodes->len;
            g_array_append_val(answer->nodes, node);
            g_string_append(answer->shape, word);
        } else if (*word == ')' && open != NOWHERE) {
            g_array_index(answer->nodes, TheirNode, open).size = answer->nodes->len - open;
            open = their_node(answer, open)->parent;
            g_string_append(answer->shape, word);
        } else if (number_in(word) < answer->tokens->len) {
            TheirToken *token = &g_array_index(answer->tokens, TheirToken, number_in(word));
            token->node = open;
            token->rank = (guint)answer->shape->len;
            g_string_append_len(answer->shape, answer->trial->text + token->span.start,
                                span_length(token->span));
        } else {
            return false;
        }
        g_string_append_c(answer->shape, ' ');
    }
    return true;
}

bool answer_read(Answer *answer, const Trial *trial, char *tokens, char *tree) {
    *answer = (Answer){
        .trial = trial,
        .tokens = g_array_new(FALSE, FALSE, sizeof(TheirToken)),
        .nodes = g_array_new(FALSE, FALSE, sizeof(TheirNode)),
        .shape = g_string_new(NULL),
    };
    if (!read_tokens(answer, tokens)) {
        return false;
    }
    if (!g_ascii_isdigit(*tree)) {
        return read_tree(answer, tree);
    }
    const guint stop = number_in(next_word(&tree));
    answer->stop = stop < answer->tokens->len ? their_token(answer, stop) : NULL;
    answer->refusal = tree;
    return true;
}

void answer_clear(Answer *answer) {
    g_array_unref(answer->tokens);
    g_array_unref(answer->nodes);
    g_string_free(answer->shape, TRUE);
}

char *grammar_name(const char *class_name) {
    GString *name = g_string_new(NULL);
    for (const char *letter = class_name + 1; *letter; letter++) {
        const bool starts_word =
            g_ascii_isupper(*letter) && letter > class_name + 1 && g_ascii_isalnum(letter[-1]);
        g_string_append(name, starts_word ? "_" : "");
        g_string_append_c(name, g_ascii_tolower(*letter));
    }
    return g_string_free(name, FALSE);
}

const TheirToken *first_kept(const Answer *answer, Range range) {
    if (range.from == range.to) {
        return NULL;
    }
    const Span span = span_of(answer->trial, range);
    for (guint i = 0; i < answer->tokens->len; i++) {
        const TheirToken *token = their_token(answer, i);
        if (token->node != NOWHERE && spans_overlap(token->span, span)) {
            return token;
        }
    }
    return NULL;
}
