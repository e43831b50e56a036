#include "tools/grader/handout.h"

#include "languages/registry.h"

#include <string.h>

const Topic topics[TOPIC_COUNT] = {
#define TOPIC(name, number, ...) [TOPIC_##name] = {.section = (number), .rule = __VA_ARGS__},
#include "tools/grader/topics.def"
#undef TOPIC
};

const Automaton *our_automaton(void) {
    return language_automaton(&sarapatel_language);
}

bool symbol_is(SymbolNumber symbol, const char *names) {
    const char *name = our_automaton()->symbols[symbol].name;
    const size_t length = strlen(name);
    for (const char *at = names; (at = strstr(at, name)); at++) {
        if ((at == names || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) {
            return true;
        }
    }
    return false;
}

bool is_token(SymbolNumber symbol) {
    return symbol < our_automaton()->terminal_count;
}

bool is_unit_rule(const GrammarRule *rule) {
    return rule->length == 1 && !is_token(rule->right[0]);
}

SymbolNumber family_of(SymbolNumber token) {
    static const char *const families[] = {
        "'*' '/' '%'",
        "'>' '>='",
        "'inteiro' 'real' 'booleano' 'cadeia'",
        "INTEIRO REAL CADEIA BOOLEANO",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++) {
        if (symbol_is(token, families[i])) {
            SymbolNumber first = FIRST_OWN_SYMBOL;
            while (!symbol_is(first, families[i])) {
                first++;
            }
            return first;
        }
    }
    return token;
}

// Each list of these ends in one with no names, which has the topic of all the rest.
typedef struct {
    const char *names;
    TopicId topic;
} Match;

static TopicId match(SymbolNumber symbol, const Match *matches) {
    while (matches->names && !symbol_is(symbol, matches->names)) {
        matches++;
    }
    return matches->topic;
}

TopicId topic_of_token(SymbolNumber token) {
    static const Match by_kind[] = {
        {"ID", TOPIC_NAMES},       {"INTEIRO", TOPIC_INTEGERS},  {"REAL", TOPIC_REALS},
        {"CADEIA", TOPIC_STRINGS}, {"BOOLEANO", TOPIC_BOOLEANS}, {NULL, TOPIC_TOKENS},
    };
    return match(token, by_kind);
}

TopicId topic_of_rule(const GrammarRule *rule) {
    static const Match by_operator[] = {
        {"'*' '/' '%'", TOPIC_PRODUCT}, {"'+' '-'", TOPIC_SUM}, {"'>' '>='", TOPIC_ORDER},
        {"'='", TOPIC_EQUALITY},        {"'e'", TOPIC_AND},     {NULL, TOPIC_OR},
    };
    static const Match expressions[] = {
        {"'-' 'nao'", TOPIC_UNARY},
        {"'se'", TOPIC_CONDITIONAL},
        {"'('", TOPIC_PARENTHESES},
        {NULL, TOPIC_LITERAL},
    };
    static const Match commands[] = {
        {"'se'", TOPIC_IF},
        {"'enquanto'", TOPIC_WHILE},
        {NULL, TOPIC_SIMPLE_COMMAND},
    };
    static const Match others[] = {
        {"dec_var", TOPIC_VARIABLE},
        {"dec_cons", TOPIC_CONSTANT},
        {"tipo tipo_base", TOPIC_TYPE},
        {"dec_procedimento", TOPIC_PROCEDURE},
        {"dec_funcao", TOPIC_FUNCTION},
        {"parametros lista_parametros parametro tipo_parametro", TOPIC_PARAMETERS},
        {"id_atribuicao", TOPIC_SIMPLE_COMMAND},
        {"bloco_comandos comandos", TOPIC_BLOCK},
        {"chamada_procedimento chamada_funcao lista_exp argumentos", TOPIC_CALL},
        {"valor", TOPIC_VALUE},
        {"array_comp", TOPIC_COMPREHENSION},
        {"bloco_expressoes constantes", TOPIC_EXPRESSION_BLOCK},
        {NULL, TOPIC_PROGRAM},
    };
    if (symbol_is(rule->left, "exp")) {
        return rule->right[0] == rule->left ? match(rule->right[1], by_operator)
                                            : match(rule->right[0], expressions);
    }
    return symbol_is(rule->left, "comando") ? match(rule->right[0], commands)
                                            : match(rule->left, others);
}
