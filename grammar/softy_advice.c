#include "grammar/advice.h"

static const Phrase phrases[] = {
    {"instrucao", N_("a command")},
    {"exp", N_("an expression")},
    {"tipo", N_("a type")},
    {0},
};

static const Habit habits[] = {
    {0},
};

const Advice softy_advice = {"{", "}", phrases, habits};
