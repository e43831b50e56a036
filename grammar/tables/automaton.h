// A grammar and its LALR(1) automaton, as plain arrays. For our own languages they are generated
// from bison's report when the compiler is built; other grammars get theirs at run time.
//
// A grammar is here twice. Its *alternatives* are what its author wrote, and all that a person is
// shown. Its *rules* are the plain BNF that the automaton was made from. In bison's grammars the
// two are the same. In SableCC's notation, `a = b? c*` is one alternative and several rules.
#pragma once

#include "lexer/symbol.h"

#include <glib.h>

typedef uint16_t AlternativeNumber;
typedef uint16_t RuleNumber;
typedef uint16_t StateNumber;

typedef struct {
    const char *name; // as a rule shows it: `'senao'`, `ID`, `comando`, `comando+`
    bool is_list;     // a nonterminal that was made for `x+` and `x*`
} GrammarSymbol;

typedef enum {
    REPEAT_ONCE,
    REPEAT_OPTIONAL, // ?
    REPEAT_STAR,     // *
    REPEAT_PLUS,     // +
} Repetition;

static inline bool is_list(Repetition repetition) {
    return repetition == REPEAT_STAR || repetition == REPEAT_PLUS;
}

static inline bool is_optional(Repetition repetition) {
    return repetition == REPEAT_OPTIONAL || repetition == REPEAT_STAR;
}

static inline const char *repetition_sign(Repetition repetition) {
    static const char *const signs[] = {
        [REPEAT_ONCE] = "", [REPEAT_OPTIONAL] = "?", [REPEAT_STAR] = "*", [REPEAT_PLUS] = "+"};
    return signs[repetition];
}

typedef struct {
    SymbolNumber symbol; // in `x*` it is x, and not the list of them
    Repetition repetition;
} WrittenElement;

typedef struct {
    SymbolNumber left;
    const WrittenElement *elements;
    uint16_t length;
    bool is_error_production; // exists only to diagnose a mistake
    const char *name;         // `soma` for `{soma}`; or NULL
    Span span;                // in the grammar's file, if it was read at run time
} WrittenAlternative;

typedef struct RuleOrigin RuleOrigin;

// What became of a written element in one rule: nothing, one symbol, or the symbols of an
// alternative that was put in its place.
typedef struct {
    bool is_absent;
    const RuleOrigin *inlined; // or NULL
} ElementExpansion;

struct RuleOrigin {
    AlternativeNumber alternative;
    const ElementExpansion *elements; // one for each written element; NULL if each is one symbol
};

static inline ElementExpansion expansion_of(const RuleOrigin *origin, uint16_t element) {
    return origin->elements ? origin->elements[element] : (ElementExpansion){0};
}

typedef struct {
    SymbolNumber left;
    const SymbolNumber *right;
    uint16_t length;
    bool is_error_production;
    const RuleOrigin *origin;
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
    const Item *items; // the kernel, then its closure, which may be left out
    // By rising symbol, so the default is last. Several actions on one symbol are an unresolved
    // conflict: the shift comes first, and then the reductions by rising rule.
    const Action *actions;
    const SettledConflict *conflicts;
    uint16_t item_count;
    uint16_t kernel_count;
    uint16_t action_count;
    uint16_t conflict_count;
} State;

typedef struct {
    const GrammarSymbol *symbols; // terminals, then nonterminals
    const GrammarRule *rules;     // rule 0 is `$accept → start $end`
    const State *states;          // a parse starts in state 0
    uint16_t symbol_count;
    uint16_t terminal_count;
    uint16_t rule_count;
    uint16_t state_count;
    // Number 0 is the same as rule 0. Then come the author's, and last two for each list:
    // `x+ → x` and `x+ → x+ x`.
    const WrittenAlternative *alternatives;
    uint16_t alternative_count;
} Automaton;

static inline SymbolNumber start_symbol(const Automaton *automaton) {
    return automaton->rules[0].right[0];
}

// What `state` does on `symbol`, which may be its default action; NULL for a syntax error.
// Of the actions in a conflict, it is the first.
const Action *automaton_action(const Automaton *automaton, StateNumber state, SymbolNumber symbol);

// Whether the action at `index` is one of several that `state` has on the same symbol.
bool is_in_conflict(const State *state, uint16_t index);
