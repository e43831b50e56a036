#include "grammar/advice.h"

static const Phrase phrases[] = {
    {"comando", N_("a command")},
    {"exp", N_("an expression")},
    {"tipo_base", N_("a type")},
    {0},
};

static const Habit habits[] = {
    {0},
};

const Advice sapphire_advice = {":", "end", phrases, habits};
