// The views of the machine.
#pragma once

#include "codegen/machine/machine.h"
#include "views/writing/output.h"

void show_bytecode(Output output, const Bytecode *code);

// The runtime error or, if there is none, where the machine was interrupted; then the calls that
// led there. As JSON, it is the member "fault".
void show_stop(Output output, const Unit *unit, const Machine *machine);

// The table of a run, which is filled as the machine runs. The machine's code must be traced.
typedef struct DeskCheck DeskCheck;

enum {
    USUAL_DESK_CHECK_ROWS = 1000
};

// It observes the machine from now on. A run that would need more rows is ended.
DeskCheck *desk_check_new(Machine *machine, const Unit *unit, size_t most_rows);
void desk_check_free(DeskCheck *desk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(DeskCheck, desk_check_free)

void show_desk_check(Output output, const DeskCheck *desk);
