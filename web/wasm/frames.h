#pragma once

#include "views/running/running.h"

// The members "globals" and "calls", innermost first, and "hasMoreCalls".
void show_frames(Json *json, Unit *unit, Machine *machine);
