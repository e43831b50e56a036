// Every executable is built from this file, each with its own IMPLIED_STAGE: see meson.build.
#include "cli/command.h"

int main(int argc G_GNUC_UNUSED, char **argv) {
    return run_command(argv, IMPLIED_STAGE);
}
