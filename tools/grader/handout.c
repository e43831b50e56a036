#include "tools/grader/handout.h"

#include "tools/grader/sarapatel_sable.h"

static const Topic topics[TOPIC_COUNT] = {
#define TOPIC(name, ...) [TOPIC_##name] = {__VA_ARGS__},
#include "tools/grader/topics.def"
#undef TOPIC
};

static const Example examples[] = {
    {"procedimento: p() imprima(a);", NULL},
    {"funcao: inteiro f() leia()", NULL},
    {"funcao: inteiro f() tamanho(a)", NULL},
    {"funcao: inteiro f() { a { b } c", "funcao: inteiro f() { a { b } c } d"},
    {NULL, NULL},
};

const Handout sarapatel_handout = {embedded_sarapatel_sable, "line_comment",
                                   " imprima leia tamanho size ", topics, examples};

static bool is_open_name(const char *name) {
    return name && g_str_has_prefix(name, "open");
}

bool is_open_point(const Handout *handout, const Reader *reader, const Reading *reading,
                   const char *text) {
    bool is_open = false;
    bool is_line_empty = true;
    FOR_EACH (const Lexeme, lexeme, reading->lexemes) {
        const char *name = token_of(reader, lexeme->kind)->name.text;
        const char first = text[lexeme->span.start];
        is_open |=
            is_open_name(name) || (!is_line_empty && g_str_equal(name, handout->line_opener));
        char word[16];
        g_snprintf(word, sizeof word, " %.*s ", (int)span_length(lexeme->span),
                   text + lexeme->span.start);
        is_open |= span_length(lexeme->span) > 1 && strstr(handout->open_names, word);
        is_line_empty =
            text[lexeme->span.end - 1] == '\n' || (is_line_empty && g_ascii_isspace(first));
    }
    for (const Phrase *phrase = reading->phrases; phrase; phrase = phrase->next) {
        is_open |= is_open_name(reader->automaton->alternatives[phrase->alternative].name);
    }
    return is_open;
}

const Topic *topic_about(const Handout *handout, const char *subject) {
    for (const Topic *topic = handout->topics; topic < handout->topics + TOPIC_COUNT; topic++) {
        g_auto(GStrv) subjects = g_strsplit(topic->subjects, " ", -1);
        if (g_strv_contains((const char *const *)subjects, subject)) {
            return topic;
        }
    }
    return NULL;
}
