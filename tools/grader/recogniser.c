// A memoised top-down recogniser. For each symbol and start, it keeps the set of places where the
// symbol can end. A left recursion meets a set that is still incomplete, so the work is repeated in
// rounds until no set grows.
#include "tools/grader/recogniser.h"

enum {
    MAX_WORK = 60000000 // calls of `derive`
};

struct Memo {
    Positions ends;
    uint32_t round; // the last one that worked on it
};

Recogniser recogniser_open(const Reader *reader, Arena *arena) {
    const Automaton *automaton = reader->automaton;
    Rules *rules = ARENA_ARRAY(arena, Rules, automaton->symbol_count);
    for (uint32_t i = 1; i < automaton->alternative_count && alternative_of(reader, i); i++) {
        const WrittenAlternative written = automaton->alternatives[i];
        APPEND(arena, rules[written.left], (Rule){written, .number = i});
        if (i + 1 == automaton->alternative_count ||
            automaton->alternatives[i + 1].left != written.left) {
            APPEND(arena, rules[written.left], (Rule){.written.left = written.left});
        }
    }
    const size_t memo_count = (size_t)automaton->symbol_count * (MAX_TOKENS + 1);
    return (Recogniser){automaton, rules, .memos = ARENA_ARRAY(arena, Memo, memo_count)};
}

static Memo *memo_of(const Recogniser *recogniser, uint32_t symbol, uint32_t start) {
    return &recogniser->memos[symbol * (MAX_TOKENS + 1) + start];
}

static Positions derive(Recogniser *recogniser, SymbolNumber symbol, uint32_t start);

static Positions advance(Recogniser *recogniser, SymbolNumber symbol, Positions starts) {
    Positions ends = 0;
    for (; starts; starts &= starts - 1) {
        ends |= derive(recogniser, symbol, (uint32_t)__builtin_ctzll(starts));
    }
    return ends;
}

static Positions match(Recogniser *recogniser, Rule *rule, Positions ends) {
    for (uint16_t i = 0; ends && i <= rule->written.length; i++) {
        rule->reached = MAX(rule->reached, i + 1U);
        if (i < rule->written.length) {
            const WrittenElement element = rule->written.elements[i];
            Positions fresh = advance(recogniser, element.symbol, ends);
            for (ends = fresh | (is_optional(element.repetition) ? ends : 0);
                 fresh && is_list(element.repetition); ends |= fresh) {
                fresh = advance(recogniser, element.symbol, fresh) & ~ends;
            }
        }
    }
    return ends;
}

// Where `symbol` can end, if it starts at `start`. ANY_SYMBOL is any one token.
static Positions derive(Recogniser *recogniser, SymbolNumber symbol, uint32_t start) {
    const Sentence *sentence = recogniser->sentence;
    recogniser->work++;
    if (symbol == ANY_SYMBOL || symbol < recogniser->automaton->terminal_count) {
        return start < sentence->count && (symbol == ANY_SYMBOL || symbol == sentence->kinds[start])
                   ? 2ULL << start
                   : 0;
    }
    Memo *memo = memo_of(recogniser, symbol, start);
    if (memo->round != recogniser->round) {
        *memo = (Memo){memo->round >= recogniser->first_round ? memo->ends : 0, recogniser->round};
        FOR_EACH (Rule, rule, recogniser->rules[symbol]) {
            const Positions ends =
                rule->written.elements ? match(recogniser, rule, 1ULL << start) : 0;
            recogniser->has_changed |= (ends & ~memo->ends) != 0;
            memo->ends |= ends;
        }
    }
    return memo->ends;
}

bool is_exhausted(const Recogniser *recogniser) {
    return recogniser->work > MAX_WORK;
}

bool gives_right_verdict(Recogniser *recogniser, const Sentence *sentence) {
    recogniser->sentence = sentence;
    recogniser->first_round = recogniser->round + 1;
    bool accepts = false;
    for (recogniser->has_changed = true; recogniser->has_changed && !accepts;) {
        if (sentence->count > MAX_TOKENS || is_exhausted(recogniser)) {
            return false;
        }
        recogniser->round++;
        recogniser->has_changed = false;
        accepts = derive(recogniser, start_symbol(recogniser->automaton), 0) >> sentence->count & 1;
    }
    return accepts == sentence->is_right;
}

Positions phrase_ends(const Recogniser *recogniser, uint32_t start) {
    Positions ends = 0;
    for (uint32_t symbol = 0; symbol < recogniser->automaton->symbol_count; symbol++) {
        const Memo *memo = memo_of(recogniser, symbol, start);
        ends |= memo->round == recogniser->round ? memo->ends : 0;
    }
    return ends;
}

bool makes_cycle(Recogniser *recogniser, WrittenAlternative alternative) {
    static const Sentence empty = {0};
    recogniser->sentence = &empty;
    recogniser->first_round = ++recogniser->round;
    unsigned needed = 0;
    for (uint16_t i = 0; i < alternative.length; i++) {
        const WrittenElement element = alternative.elements[i];
        needed += !is_optional(element.repetition) && !derive(recogniser, element.symbol, 0);
    }
    return needed == 1 && memo_of(recogniser, alternative.left, 0)->round == recogniser->round;
}
