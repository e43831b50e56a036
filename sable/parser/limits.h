// A short grammar can have a huge automaton, so every step of the construction has a limit.
#pragma once

enum {
    MAX_RULES = 50000,          // once `?` and `*` are expanded and productions are inlined
    MAX_RULE_LENGTH = 1000,     // in symbols
    MAX_RULES_SIZE = 4000000,   // rules and their symbols, with those that inlining has replaced
    MAX_EMPTY_TREE_SIZE = 1000, // in nodes
    MAX_STATES = 30000,
    MAX_ACTIONS = 5000000,
    MAX_COLLECTION_SIZE = 40000000, // of one automaton, as Collection counts it
    MAX_TOTAL_SIZE = 120000000,     // of all the automata that inlining goes through
};
