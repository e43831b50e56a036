// A language's grammar and LALR(1) automaton, generated from bison's XML report at build time.
// Symbols, rules and states have bison's own numbers.
#pragma once

#include "lexer/token.h"

typedef uint16_t RuleNumber;
typedef uint16_t StateNumber;

typedef struct {
    const char *name; // as a rule shows it: `'senao'`, `ID`, `comando`
} GrammarSymbol;

typedef struct {
    SymbolNumber left;
    const SymbolNumber *right;
    uint16_t length;
    bool is_error_production; // exists only to diagnose a mistake
} GrammarRule;

typedef struct {
    RuleNumber rule;
    uint16_t dot;
} Item;

typedef enum {
    ACTION_SHIFT,
    ACTION_GOTO,
    ACTION_REDUCE,
    ACTION_ACCEPT,
    ACTION_ERROR, // made explicit by %nonassoc
} ActionKind;

enum {
    ANY_SYMBOL = UINT16_MAX // marks a state's default action
};

typedef struct {
    SymbolNumber symbol;
    ActionKind kind;
    uint16_t target; // a state, or the rule to reduce by
} Action;

// A shift/reduce conflict that precedence settled.
typedef struct {
    SymbolNumber symbol;
    RuleNumber rule;
    ActionKind chosen;
    const char *reason; // in bison's notation: `'+' < '*'`, `%left '+'`
} SettledConflict;

typedef struct {
    const Item *items;     // the kernel, then its closure
    const Action *actions; // by rising symbol, so the default is last
    const SettledConflict *conflicts;
    uint16_t item_count;
    uint16_t kernel_count;
    uint16_t action_count;
    uint16_t conflict_count;
} State;

typedef struct {
    const GrammarSymbol *symbols; // terminals, then nonterminals
    const GrammarRule *rules;
    const State *states;
    uint16_t symbol_count;
    uint16_t terminal_count;
    uint16_t rule_count;
    uint16_t state_count;
} Automaton;

// What `state` does on `symbol`, which may be its default action; NULL for a syntax error.
const Action *automaton_action(const Automaton *automaton, StateNumber state, SymbolNumber symbol);
