#include "cli/option_table.h"

#include "support/messages.h"

const OptionSpec option_table[OPTION_COUNT] = {
#define OPTION(name, ...) {__VA_ARGS__},
#include "cli/options.def"
};
